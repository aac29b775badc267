import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("UCR");

const ucrRoles = [{ id: 7, name: "Spy", role: "ChaosRifleman", roleAppearance: "NtfPrivate" }];
const holders = (game, id) => game.show(`AmountOf {GetPlayersWithUCRRole ${id}}`);

test.each([
  ["id", "7"],
  ["name", "Spy"],
  ["role", "ChaosRifleman"],
  ["team", "ChaosInsurgency"],
  ["roleAppearance", "NtfPrivate"],
])("a role's %s reads back as %s", (field, expected) => {
  const game = stage({}, { ucrRoles }).run("SetUCRRole @ada 7\nglobal *r = GetUCRRole @ada");
  expect([game.show(`*r -> ${field}`), game.show(`UCRRoleInfo *r ${field}`)]).toEqual([expected, expected]);
  expect(game.ada.role).toBe("ChaosRifleman");
});

test("without a list of roles, any id will do and the game role stays", () => {
  const game = stage().run("UCR.SetRole @ada 3\n*none = UCR.GetRole @bo\nPrint {*none -> isValid}");
  expect(game.prints).toEqual(["false"]);
  expect([holders(game, 3), holders(game, 4), game.ada.role]).toEqual(["1", "0", "ClassD"]);
});

test("with a list, another id is an error", () => {
  expect(stage({}, { ucrRoles }).attempt("UCR.SetRole @ada 300")).toEqual([expect.stringContaining("no role 300")]);
});

test.each([
  ["death", ({ sim, ada }) => sim.host.kill(ada, "")],
  ["a restart", ({ sim }) => sim.restartRound()],
])("%s ends it", (_, act) => {
  const game = stage().run("UCR.SetRole @ada 3");
  act(game);
  expect(holders(game, 3)).toBe("0");
});

test("cancelling the change of role prevents it", () => {
  const game = stage({ "no.ser": "!-- OnEvent ChangingRole\nIsAllowed false" }, { ucrRoles });
  expect(holders(game.run("UCR.SetRole @ada 7"), 7)).toBe("0");
});

const twoRoles = [...ucrRoles, { id: 2, name: "Medic", role: "Scientist" }];

test("roles are found by id and by name, and listed lowest id first", () => {
  const game = stage({}, { ucrRoles: twoRoles });
  game.run(
    'over {UCR.GetRoles} with *role\nPrint {*role -> object -> name}\nend\nglobal *spy = UCR.GetRoleByName "SPY"',
  );
  expect(game.prints).toEqual(["Medic", "Spy"]);
  expect(["*spy -> id", "UCR.IsRegistered *spy", "{UCR.GetRoleById 2} -> team"].map(game.show)).toEqual([
    "7",
    "true",
    "Scientists",
  ]);
  expect(game.attempt("*r = UCR.GetRoleById 3")).toEqual([expect.stringContaining("no role 3")]);
  expect(game.attempt("*r = UCR.GetRoleByName Medik")).toEqual([expect.stringContaining("closest one is Medic")]);
});

test("an instance is one player's life in the role", () => {
  const game = stage({}, { ucrRoles }).run("UCR.SetRole @ada 7\nUCR.SetRole @bo 7");
  game.run("global *a = UCR.GetRoleInstance @ada\nglobal *b = UCR.GetRoleInstance @bo\nglobal *spy = *a -> role");
  expect(["*a -> object -> player -> name", "*a -> isActive", "UCR.GetSpawnedCount *spy"].map(game.show)).toEqual([
    "ada",
    "true",
    "2",
  ]);
  expect(game.show("*a -> id")).not.toBe(game.show("*b -> id"));
  expect(["UCR.RemoveRole @ada", "UCR.RemoveRole @ada", "*a -> isActive"].map(game.show)).toEqual([
    "true",
    "false",
    "false",
  ]);
  expect(game.show("{UCR.GetRoleInstances *spy} -> length")).toBe("1");
});

test("removing a role with a reset restores health", () => {
  const game = stage({}, { ucrRoles }).run("UCR.SetRole @ada 7\nSetHealth @ada 500\n$was = UCR.RemoveRole @ada true");
  expect(game.ada.health).toBe(100);
});

test("OnUCR hears each step, apart from the game's events of the same names", () => {
  const names = ["Registering", "Registered", "Spawning", "Spawned", "Removed"];
  const script = names.map((name) => `!-- OnUCR ${name}\nPrint "${name} {*evRole -> id}"`).join("\n");
  const game = stage({ "log.ser": script }, { ucrRoles }).run("SetRole @bo Scientist\nUCR.SetRole @ada 7\nKill @ada");
  expect(game.prints).toEqual(names.map((name) => `${name} 7`));
});

test.each(["Registering", "Spawning"])("cancelling %s keeps the role from the player", (name) => {
  const game = stage({ "no.ser": `!-- OnUCR ${name}\nIsAllowed false` }, { ucrRoles });
  game.attempt("UCR.SetRole @ada 7");
  expect([holders(game, 7), game.ada.role]).toEqual(["0", "ClassD"]);
});
