import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, handlers, watching } from "./watch.js";

covers("Moderation", "Dummies");

test("Kick fires its events and disconnects", () => {
  const game = watching("Kicking Kicked Left").run('Kick @ada "Be nice"');
  expect(game.prints).toEqual(["Kicking", "Kicked", "Left"]);
  expect([game.sim.players.map(({ name }) => name), game.texts("kick")]).toEqual([["bo"], ["Be nice"]]);
});

test("Ban keeps the player out until it is over", () => {
  const game = stage(handlers({ Banned: 'Print "{$evDuration} {$evReason}"' })).run("Ban @ada 1m Cheats");
  expect(game.prints).toEqual(["60 Cheats"]);
  expect(game.sim.join("ada").isConnected).toBe(false);
  expect(game.wait(60).sim.join("ada")).toMatchObject({ isConnected: true, userId: game.ada.userId });
});

test.each([
  ["Kicking", "Kick @ada why"],
  ["Banning", "Ban @ada 1h why"],
  ["Muting", "Mute @ada"],
  ["GroupChanging", "SetGroup @ada vip"],
])("cancelling %s prevents %s", (event, line) => {
  expect(cancelling(event).run(line).ada).toMatchObject({ isConnected: true, isMuted: false, groupName: "" });
});

test.each([
  ["Mute @ada", true, false],
  ["Mute @ada false", true, true],
  ["Mute @ada false\nResetMute @ada false", false, true],
  ["Mute @ada false\nResetMute @ada", false, false],
])("after %j, muted is %s, and %s next round", (lines, now, later) => {
  const { ada, sim } = stage().run(lines);
  expect(ada.isMuted).toBe(now);
  sim.restartRound();
  expect(ada.isMuted).toBe(later);
});

test("SetGroup gives and takes a rank", () => {
  const game = stage(handlers({ GroupChanged: "Print {*evGroup -> name}" })).run("SetGroup @ada admin");
  expect([game.prints, game.ada.groupName, game.ada.hasRemoteAdminAccess]).toEqual([["admin"], "admin", true]);
  expect(game.run("SetGroup @ada NONE").ada).toMatchObject({ groupName: "", hasRemoteAdminAccess: false });
});

test.each([
  ['"ser.run"', "true"],
  ['"ser.stop"', "false"],
  ['"ser.stop" "vip.hat"', "true"],
])("HasPermission %s is %s", (permissions, expected) => {
  const game = stage({}, { players: { ada: { permissions: ["ser.run", "vip.*"] } } });
  expect(game.show(`HasPermission @ada ${permissions}`)).toBe(expected);
});

test("dummies join and leave like players, and may share a name", () => {
  const game = watching("Joined Left", { players: { ada: {} } });
  game.run("@first = AddDummy Bot\nAddDummy Bot\nSetRole @first ClassD");
  expect(game.sim.players.slice(1)).toMatchObject([{ isNpc: true, role: "ClassD" }, { role: "None" }]);
  expect(game.run("DestroyDummy @all").sim.players).toEqual([game.ada]);
  expect(game.prints).toEqual(["Joined", "Joined", "Joined", "Left", "Left"]);
});

test("there is a limit to dummies", () => {
  expect(stage().attempt("repeat 2000\nAddDummy Bot\nend")).toEqual([expect.stringMatching(/1,000 dummies/)]);
});
