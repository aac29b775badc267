import { ENUMS } from "../../../games/scpsl/enums.js";
import { covers } from "../../support/covers.js";
import { lines, stage } from "../../support/play.js";

covers("Player variables", "Choosing players", "Player data");

const players = {
  ada: { role: "ClassD", items: ["Coin"] },
  bo: { role: "NtfCaptain", rank: "vip" },
  cy: { role: "Scp173" },
  di: { role: "Spectator" },
  ed: { role: "ChaosRifleman" },
  flo: { role: "Tutorial" },
};
const game = stage({}, { players });
game.run("TPRoom @ada Lcz914\nTPRoom @bo EzGateA\nTPRoom @cy Hcz106\nTPRoom @ed Outside\nTPRoom @flo Pocket");
const everyone = "ada, bo, cy, di, ed, flo";

test.each([
  ["@all", everyone],
  ["@allPlayers", everyone],
  ["@empty", ""],
  ["@emptyPlayers", ""],
  ["@alivePlayers", "ada, bo, cy, ed, flo"],
  ["@npcPlayers", ""],
  ["@scpPlayers", "cy"],
  ["@foundationForcePlayers", "bo"],
  ["@chaosInsurgencyPlayers", "ed"],
  ["@deadPlayers", "di"],
  ["@otherAlivePlayers", "flo"],
  ["@lightContainmentPlayers", "ada"],
  ["@entrancePlayers", "bo"],
  ["@heavyContainmentPlayers", "cy"],
  ["@surfacePlayers", "ed"],
  ["@otherPlayers", "flo"],
  ["{Except @alivePlayers @ada @scpPlayers}", "bo, ed, flo"],
  ["{Join @cy @ada @scpPlayers}", "cy, ada"],
  ['{Filter @all team "SCPs"}', "cy"],
  ["{Filter @all IsAlive false}", "di"],
  ["{Take @all 99}", everyone],
  ['{ParsePlayers "vip"}', "bo"],
  ['{ParsePlayers "ada"}', "ada"],
  ["{ParsePlayers {@cy -> userId}}", "cy"],
  ['{ParsePlayers "{@ada -> playerId}.{@ed -> playerId}"}', "ada, ed"],
  ['{ParsePlayers "SCPs"}', "cy"],
  ['{ParsePlayers "Tutorial"}', "flo"],
  ['{ParsePlayers "Lcz914"}', "ada"],
  ['{ParsePlayers "Entrance"}', "bo"],
  ['{ParsePlayers "nobody"}', ""],
  ["{ParsePlayers {GetRoomByName Hcz106}}", "cy"],
  ["{GetPlayerFromReference {@ada -> inventory -> first}}", "ada"],
])("%s is %j", (value, expected) => {
  expect(game.show(`Show ${value}`)).toBe(expected);
});

test.each(ENUMS.RoleTypeId)("the variable of the role %s holds those who have it", (role) => {
  const staged = stage({}, { players: { ada: { role }, bo: { role: role === "ClassD" ? "Scientist" : "ClassD" } } });
  expect(staged.show(`Show @${role[0].toLowerCase()}${role.slice(1)}Players`)).toBe("ada");
});

test.each([
  ["AmountOf @alivePlayers", "5"],
  ["AmountOf *", "6"],
  ["Contains @alivePlayers @di", "false"],
  ["ContainsPlayer @all @di", "true"],
  ["Overlapping @cy @scpPlayers @scp173Players", "true"],
  ["Overlapping @all @cy", "false"],
  ['Show {Join @ada @cy} role "/" true', "/ClassD/Scp173"],
  ['Show @empty name "/" true', ""],
])("%s gives %j", (expression, expected) => {
  expect(game.show(expression)).toBe(expected);
});

test("Take picks every pair at some time, and keeps their order", () => {
  const { prints } = stage({}, { players }).run("repeat 300\nPrint {Show {LimitPlayers @all 2}}\nend");
  expect(new Set(prints).size).toBe(15);
  expect(prints.every((pair) => pair.split(", ")[0] < pair.split(", ")[1])).toBe(true);
});

test("player data is each player's own, survives death, and goes with the round", () => {
  const staged = stage().run(
    lines('SetPlayerData @ada "kills" 5', "SetPlayerData @ada friend @bo", "SetPlayerData @bo kills 1", "Kill @ada"),
  );
  expect(
    [
      "GetPlayerData @ada kills",
      "{GetPlayerData @ada friend} -> name",
      "HasPlayerData @bo friend",
      "GetPlayerData @bo friend 0",
    ].map(staged.show),
  ).toEqual(["5", "bo", "false", "0"]);
  expect(staged.attempt("$x = GetPlayerData @bo friend")).toEqual([
    expect.stringMatching(/bo has no data under the key "friend"/),
  ]);
  staged.run("ClearPlayerData @ada kills");
  expect(["HasPlayerData @ada kills", "HasPlayerData @ada friend"].map(staged.show)).toEqual(["false", "true"]);
  expect(staged.run("ClearPlayerData @ada").show("HasPlayerData @ada friend")).toBe("false");
  staged.sim.restartRound();
  expect(staged.show("HasPlayerData @bo kills")).toBe("false");
});

test("Intersect keeps those who are in every group, in the first one's order", () => {
  const game = stage({}, { players: { ada: { role: "ClassD" }, bo: { role: "ClassD" }, cy: { role: "Scp173" } } });
  expect(game.show("Show {Intersect {Join @cy @bo @ada} @alivePlayers @classDPlayers}")).toBe("bo, ada");
  expect(game.show("AmountOf {Intersect @scpPlayers @classDPlayers}")).toBe("0");
});

// The optimiser does these methods' work in loops of its own.
test.each([
  ["{AmountOf @alivePlayers}", "5"],
  ["{Show {Except @alivePlayers @ada @scpPlayers}}", "bo, ed, flo"],
  ['{Show {Filter @all team "SCPs"}}', "cy"],
  ["{Show {Intersect @alivePlayers @scpPlayers}}", "cy"],
])("without the optimiser, %s is %s", (expression, shown) => {
  expect(stage({}, { players, optimise: false }).run(`Print ${expression}`).prints).toEqual([shown]);
});
