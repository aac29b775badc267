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
