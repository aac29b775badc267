import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, expectProperties, handlers } from "./watch.js";

covers("Effects");

const has = (game, effect) => game.show(`HasEffect @ada ${effect}`) === "true";

test("an effect expires, and scripts hear of both changes", () => {
  const game = stage(handlers({ UpdatedEffect: 'Print "{*evEffect -> name} {$evIntensity} {$evDuration}"' }));
  game.run("GiveEffect @ada movementboost 5s 20").wait(4.9);
  expect(game.ada.effects).toHaveLength(1);
  expect(game.wait(0.1).prints).toEqual(["MovementBoost 20 5", "MovementBoost 0 0"]);
  expect(has(game, "MovementBoost")).toBe(false);
});

test("without a duration it lasts until the role changes", () => {
  const game = stage().run("GiveEffect @ada Bleeding 1s\nGiveEffect @ada Bleeding").wait(100);
  expect([has(game, "Bleeding"), game.ada.health]).toEqual([true, 100]);
  expect(has(game.run("SetRole @ada ClassD"), "Bleeding")).toBe(false);
});

test.each([
  [true, 8000],
  [false, 5000],
])("giving it again with addDuration %s leaves %d ms", (adds, timeLeft) => {
  const game = stage().run("GiveEffect @ada Flashed 5s").wait(2).run(`GiveEffect @ada Flashed 5s 1 ${adds}`);
  expect(game.ada.effects.map((effect) => effect.timeLeft)).toEqual([timeLeft]);
});

test("ClearEffect takes off one, or all", () => {
  const game = stage().run("GiveEffect @ada Flashed\nGiveEffect @ada Burned\nGiveEffect @ada Scp207");
  expect(game.run("ClearEffect @ada Burned").ada.effects.map(({ name }) => name)).toEqual(["Flashed", "Scp207"]);
  expect(game.run("ClearEffect @ada").ada.effects).toEqual([]);
});

test("the Exiled methods take Exiled's names", () => {
  const game = stage().run("GiveExiledEffect @ada Blinded\nGiveExiledEffect @ada SinkHole");
  expect([has(game, "Blindness"), game.show("HasExiledEffect @ada SinkHole")]).toEqual([true, "true"]);
  expect(has(game.run("ClearExiledEffect @ada Blinded"), "Blindness")).toBe(false);
});

test.each([
  ["DamageReduction 5s 100", 80],
  ["DamageReduction 5s 255", 100],
  ["SpawnProtected", 100],
  ["Vitality", 60],
])("with %s, a hit of 40 leaves %d", (effect, health) => {
  expect(stage().run(`GiveEffect @ada ${effect}\nDamage @ada 40`).ada.health).toBe(health);
});

test("a reference follows its effect", () => {
  const game = stage().run("GiveEffect @ada Slowness 5s 3\nglobal *slow = @ada -> effectReferences -> first").wait(2);
  expectProperties(game, "*slow", { name: "Slowness", intensity: 3, duration: 5, timeLeft: 3, isEnabled: true });
  expect(game.run("*slow -> intensity = 9").ada.effects[0].intensity).toBe(9);
  expectProperties(game.wait(3), "*slow", { intensity: 0, isEnabled: false, refName: "Slowness" });
});

test("it can be cancelled, and must exist", () => {
  expect(cancelling("UpdatingEffect").run("GiveEffect @ada Flashed").ada.effects).toEqual([]);
  expect(codesOf({ "a.ser": "GiveEffect @all Flushed" })).toEqual(["unknown-enum"]);
});
