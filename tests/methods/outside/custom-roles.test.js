import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("Custom roles", "Spawn systems");

const hook = (moment) => `!-- OnCRole ${moment}\nPrint "${moment} {@evPlayer -> name} {*evCRole -> id}"`;
const HOOKS = { "spawned.ser": hook("Spawned"), "removed.ser": hook("Removed") };
const REGISTER = 'RegisterCRole medic "Medic" Scientist\nCRole.Register janitor "Janitor" ClassD _ false';
const staffed = (files) => stage({ ...HOOKS, ...files }).run(REGISTER);

test("a custom role brings its game role and shows its name, until it is removed", () => {
  const game = staffed({ "changed.ser": '!-- OnEvent ChangedRole\nPrint "changed"' });
  game.run("SetCRole @ada medic\nCRole.Set @ada medic");
  expect(game.ada).toMatchObject({ role: "Scientist", customInfo: "ada\nMedic", shownInfo: ["CustomInfo"] });
  game.run("CRole.Set @ada janitor\nCRole.Set @ada _\nRemoveCRole @ada");
  expect(game.ada).toMatchObject({ role: "ClassD", customRole: null, customInfo: "" });
  expect(game.prints).toEqual([
    "changed",
    "Spawned ada medic",
    "Removed ada medic",
    "changed",
    "Spawned ada janitor",
    "Removed ada janitor",
  ]);
});

test("a player who has the game role already is not respawned", () => {
  expect(staffed().run("CRole.Set @ada janitor").records("role")).toEqual([]);
});

test("cancelling the change of role keeps things as they were", () => {
  const game = staffed({ "no.ser": "!-- OnEvent ChangingRole\nIsAllowed false" });
  game.run("CRole.Set @ada janitor\nCRole.Set @ada medic");
  expect(game.ada).toMatchObject({ role: "ClassD", customRole: { id: "janitor" } });
  expect(game.prints).toEqual(["Spawned ada janitor"]);
});

test("a handler may set the role again, or withdraw it, in the middle of the change", () => {
  const again = staffed({ "again.ser": "!-- OnEvent ChangingRole\nCRole.Set @evPlayer medic" });
  expect(again.run("CRole.Set @ada medic").prints).toEqual(["Spawned ada medic"]);
  const withdrawn = staffed({ "gone.ser": "!-- OnEvent ChangedRole\nCRole.Unregister medic" });
  expect(withdrawn.run("CRole.Set @ada medic").ada.customRole).toBeNull();
});

test.each([
  ["death", (game) => game.sim.host.kill(game.ada, "")],
  ["another role", (game) => game.sim.host.setRole(game.ada, "Tutorial", "RemoteAdmin", [])],
  ["leaving", (game) => game.sim.leave(game.ada)],
  ["unregistering", (game) => game.run("UnregisterCRole medic")],
  ["registering anew", (game) => game.run(REGISTER)],
])("%s ends it", (_, act) => {
  const game = staffed().run("CRole.Set @ada medic");
  act(game);
  expect(game.ada.customRole).toBeNull();
  expect(game.prints).toEqual(["Spawned ada medic", "Removed ada medic"]);
});

test("a role that is not removed on death lasts until the next spawn", () => {
  const { sim, ada } = staffed().run("CRole.Set @ada janitor");
  sim.host.kill(ada, "");
  expect(ada.customRole.id).toBe("janitor");
  sim.host.setRole(ada, "NtfPrivate", "Respawn", ["All"]);
  expect(ada.customRole).toBeNull();
});

test("a player who has left gets no role", () => {
  const game = staffed();
  game.sim.leave(game.ada);
  expect(game.run("CRole.Set @ada janitor").prints).toEqual([]);
});

test("a restart forgets the roles", () => {
  const game = staffed().run("CRole.Set @ada medic");
  expect(game.show("IsCRoleRegistered medic")).toBe("true");
  game.sim.restartRound();
  expect([game.show("CRole.IsRegistered medic"), game.ada.customRole]).toEqual(["false", null]);
});

test("callbacks run once for each role that has them, from a later section, with `with` on its own line and `break`", () => {
  const setup = `!-- OnEvent Jumped
Print unrelated

!-- OnEvent RoundStarted
${REGISTER}
func Hello
    with @plr *role
    if {@plr -> name} is "bo"
        break
    end
    Print "hello {*role -> id} {ThisInfo context}"
end
func Bye with @who *what
    wait 1s
    Print "bye {@who -> name}"
end
repeat 2
    SetCRoleCallbacks medic Hello Bye
    CRole.SetCallbacks janitor Hello _
end`;
  const game = stage({ "setup.ser": setup });
  game.sim.startRound();
  game.run("CRole.Set @all janitor\nCRole.Set @ada medic\nRemoveCRole @all").wait(2);
  expect(game.prints).toEqual(["hello janitor FunctionCallback", "hello medic FunctionCallback", "bye ada"]);
});

test("a role's properties can be read and set", () => {
  const game = staffed().run("CRole.Set @ada medic");
  game.sim.runtime.env.globals.cell("*r").value = game.ada.customRole;
  const read = () =>
    ["id", "displayName", "roleType", "removeRoleOnDeath", "spawnSystem -> isValid"].map((name) =>
      game.show(`*r -> ${name}`),
    );
  expect(read()).toEqual(["medic", "Medic", "Scientist", "true", "false"]);
  game.run(`*r -> id = "doctor"
*r -> displayName = "Doctor"
*r -> roleType = "tutorial"
*r -> removeRoleOnDeath = false
*r -> spawnSystem = {CRole.CreateChanceSpawnSystem ClassD 50%}
CRole.Set @bo doctor`);
  expect(read()).toEqual(["doctor", "Doctor", "Tutorial", "false", "true"]);
  expect(game.bo.role).toBe("Tutorial");
  expect(game.attempt('*r -> id = "janitor"')).toEqual([expect.stringContaining("Another custom role")]);
});

test.each([
  ["CRole.Set @ada medik", /closest one is medic/],
  [`CRole.Register long "${"x".repeat(401)}" ClassD`, /at most 400/],
  ["*b = SpawnBracket 5 4 1", /Swap them/],
  ["*b = SpawnBracket 1 4 2", /cannot spawn 2/],
  ["*s = BracketSpawnSystem ClassD {SpawnBracket 4 9 1} {SpawnBracket 1 4 1}", /1 to 4 and 4 to 9 overlap/],
])("mistake %# is explained", (line, message) => {
  expect(staffed().attempt(line)).toEqual([expect.stringMatching(message)]);
});

describe("spawn systems", () => {
  const holders = ({ sim }) => sim.players.filter(({ customRole }) => customRole).map(({ name }) => name);

  function prepared(system, count, given = { role: "ClassD" }) {
    const players = Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, given]));
    return stage({}, { players }).run(`CRole.Register x "X" Tutorial {${system}}`);
  }

  const BRACKETS = "CRole.CreateBracketSpawnSystem ClassD {SpawnBracket 2 3 1} {CRole.CreateSpawnBracket 4 6 3}";

  test.each([
    ["CRole.CreateChanceSpawnSystem ClassD 100%", 4, 4],
    ["CRole.CreateChanceSpawnSystem ClassD 0%", 4, 0],
    ["CRole.CreateChanceSpawnSystem Scientist 100%", 4, 0],
    ["ProceduralSpawnSystem ClassD 100%", 4, 4],
    ["ProceduralSpawnSystem ClassD 0%", 4, 0],
    ["ProceduralSpawnSystem ClassD 100% 2 4", 4, 2],
    ["ProceduralSpawnSystem ClassD 100% _ 5", 4, 0],
    [BRACKETS, 1, 0],
    [BRACKETS, 3, 1],
    [BRACKETS, 4, 3],
    [BRACKETS, 7, 0],
  ])("%s with %i players spawns %i at the start", (system, count, expected) => {
    const game = prepared(system, count);
    game.sim.startRound();
    expect(holders(game)).toHaveLength(expected);
  });

  test.each([
    ["CRole.CreateChanceSpawnSystem ClassD 100%", ["p0"]],
    ["CRole.CreateProceduralSpawnSystem ClassD 100%", []],
  ])("a later spawn under %s gives it to %j", (system, expected) => {
    const game = prepared(system, 1, { role: "Scientist" });
    game.sim.startRound();
    game.sim.host.setRole(game.p0, "ClassD", "Respawn", ["All"]);
    expect(holders(game.wait(0.1))).toEqual(expected);
  });

  test("a player whom the round's start gives the role has one chance, not two", () => {
    const game = prepared("CRole.CreateChanceSpawnSystem ClassD 100%", 12, {});
    game.sim.force({ chance: false });
    game.sim.startRound();
    game.wait(1);
    expect(game.sim.players.filter(({ role }) => role === "ClassD")).toHaveLength(1);
    expect(holders(game).length).toBeGreaterThan(0);
  });

  test("a bracket reads back", () => {
    const game = stage().run(
      '*b = SpawnBracket 2 5 1\nPrint "{*b -> lowerBound} {*b -> upperBound} {*b -> amountToSpawn}"',
    );
    expect(game.prints).toEqual(["2 5 1"]);
  });
});
