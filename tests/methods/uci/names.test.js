import { UNSIMULATED_CLASSES } from "../../../games/scpsl/uci/unsimulated.js";
import { standardLibrary } from "../../../games/library.js";
import { problemsOf, uciStage } from "./support.js";

test.each([
  "Log {Player.Camera.forward}",
  "Log {Player.CurrentItem.Energy}",
  "Log {Player.Room.Transform}",
  "Log {Round.TotalDeaths}",
  "Log {Scp914.KnobSetting}",
  "Player::GetAll()",
  "Timing::KillCoroutines()",
  "Physics::Raycast(1)",
])("%s is real but not simulated", (line) => expect(problemsOf(line)).toEqual(["warning not-simulated"]));

test.each([
  "{Player.Hint} *= 2",
  "Log {Player.Helth}",
  "Log {Player.name}",
  "Log {Player.Room.posX}",
  "Log {Player.constructor}",
  "Log {Player.Ammo.owner}",
  "Log {Player.Ammo[Coin]}",
  "Log {Server.PlayerCont}",
  "Mathff::Abs(1)",
  "Player.Nickname = x",
  "Player.Position.x = 5",
  "Player.Health = lots",
  "Player::EnableEffect[Invisibel]()",
  "Map::TurnOffLights(Kitchen)",
])("%s is an error", (line) => expect(problemsOf(line)).toEqual([expect.stringMatching(/^error/)]));

test.each([
  "Broadcast 5 hi",
  "AddItem {Player.UserId} Coin",
  "Log {Player.Stamina}",
  "Log {Player.CurrentRoom.Name}",
  "Log {Player.RoleType}",
  "Log {Server.Players.Count}",
  "Player::SetPosition(Player.Position)",
  'Cassie::Announce("a")',
  "Map::SpawnPrimitive(Cube, Player.Position)",
  "Map::Explode(Player.Position)",
])("%s is only in the guide", (line) => {
  expect([problemsOf(line), problemsOf(line, { portability: true })]).toEqual([[], ["warning uci-guide-only"]]);
});

test("a null object is refused in UCI's own words", () => {
  const game = uciStage();
  for (const line of ["Item::MoveTo(Attacker)", "Map.Generators.First.Position = Attacker.Position"])
    expect(game.act("Player.CurrentItem = Player::AddItem(Coin)").tryActions(line)[0]).toContain("not null");
});

test("no class or member is declared twice, or both declared and not simulated", () => {
  const tables = standardLibrary().tables.filter(({ space }) => space === "uci");
  const repeated = (names) =>
    names.map((name) => name.toLowerCase()).filter((name, at, all) => all.indexOf(name) !== at);
  expect(repeated([...tables.flatMap(({ classNames = [] }) => classNames), ...UNSIMULATED_CLASSES])).toEqual([]);
  expect(
    tables.flatMap(({ members, unsimulated = [] }) => repeated([...Object.keys(members), ...unsimulated])),
  ).toEqual([]);
});
