import { stage } from "../../support/play.js";
import { cancelling, handlers, types, watching } from "./watch.js";

/** Hurts ada down to 20, puts the item in her hand and uses it. */
function use(type, game = stage(), customId = undefined) {
  const { host } = game.sim;
  host.set(game.ada, "health", 20);
  const item = host.giveItem(game.ada, type, customId);
  host.equip(game.ada, item);
  return Object.assign(game, { item, wasUsed: host.useItem(game.ada) });
}

const REPORT = 'Print "{@evPlayer -> heldItem} {@evPlayer -> health}"';

test("a medkit heals between its two events, and is held until after them", () => {
  const game = use("Medkit", stage(handlers({ UsingItem: REPORT, UsedItem: REPORT })));
  expect(game.prints).toEqual(["Medkit 20", "Medkit 85"]);
  expect([game.wasUsed, game.ada.heldItem, game.ada.inventory]).toEqual([true, null, []]);
});

test.each(["Medkit", "SCP268", "SCP330"])("a custom %s fires its events and is consumed, with no effect", (type) => {
  const game = use(type, watching("UsingItem UsedItem"), 205).wait(1);
  expect(game.prints).toEqual(["UsingItem", "UsedItem"]);
  expect(game.ada).toMatchObject({ health: 20, artificialHealth: 0, effects: [], inventory: [] });
});

test.each([
  ["SCP500", 0, { health: 100 }],
  ["Painkillers", 30, { health: 70 }],
  ["Adrenaline", 0, { artificialHealth: 40 }],
  ["SCP207", 0, { effects: [{ name: "Scp207" }] }],
  ["SCP268", 0, { effects: [{ name: "Invisible" }], inventory: [{ type: "SCP268" }] }],
])("%s has its effect after %d s", (type, seconds, fields) => {
  expect(use(type).wait(seconds).ada).toMatchObject(fields);
});

test("a bag gives one candy at a time", () => {
  const { sim, ada } = stage().run("GiveCandy @ada Blue 2\nForceEquip @ada SCP330");
  sim.host.useItem(ada);
  expect([ada.artificialHealth, types(ada)]).toEqual([30, ["SCP330"]]);
  sim.host.useItem(ada);
  expect([ada.artificialHealth, types(ada)]).toEqual([60, []]);
});

test.each([
  ["Medkit", "UsingItem"],
  ["Coin", "FlippingCoin"],
  ["GunAK", "ShootingWeapon"],
  ["GrenadeHE", "ThrowingProjectile"],
  ["Flashlight", "TogglingFlashlight"],
])("a %s is not used when %s is cancelled", (type, event) => {
  const game = use(type, cancelling(event));
  expect([game.wasUsed, game.ada.health, types(game.ada)]).toEqual([false, 20, [type]]);
});

test("an empty hand, a keycard and an item that a handler destroys cannot be used", () => {
  const { sim, ada } = stage();
  expect([sim.host.useItem(ada), use("KeycardO5").wasUsed]).toEqual([false, false]);
  const game = use("Medkit", stage(handlers({ UsingItem: "AdvDestroyItem *evUsableItem" })));
  expect([game.wasUsed, game.ada.health]).toEqual([false, 20]);
});

test.each([
  ["Coin", "FlippingCoin FlippedCoin"],
  ["GunCOM15", "ShootingWeapon ShotWeapon"],
  ["Flashlight", "TogglingFlashlight ToggledFlashlight"],
])("a %s fires %s, and is kept", (type, order) => {
  const game = use(type, watching(order));
  expect([game.prints, types(game.ada)]).toEqual([order.split(" "), [type]]);
});

test("a gun runs dry, and is reloaded from spare rounds", () => {
  const { sim, ada, item, texts } = use("GunRevolver", watching("DryFiredWeapon ReloadedWeapon UnloadedWeapon"));
  const shots = Array.from({ length: 6 }, () => sim.host.useItem(ada));
  expect(shots).toEqual([true, true, true, true, true, false]);
  expect(sim.host.reload(item)).toBe(false);
  sim.host.setAmmo(ada, "Ammo44cal", 10);
  sim.host.reload(item);
  expect([item.storedAmmo, ada.ammo.get("Ammo44cal")]).toEqual([6, 4]);
  sim.host.unload(item);
  expect([item.storedAmmo, ada.ammo.get("Ammo44cal")]).toEqual([0, 10]);
  expect(texts("print")).toEqual(["DryFiredWeapon", "ReloadedWeapon", "UnloadedWeapon"]);
});

test.each([
  [undefined, 1],
  [205, 0],
])("a grenade with the custom id %s makes %d explosions, clear of its thrower", (customId, count) => {
  const game = use("GrenadeHE", watching("ThrewProjectile ProjectileExploded"), customId).wait(5);
  expect(game.prints).toEqual(["ThrewProjectile", "ProjectileExploded"]);
  expect([game.records("explosion").length, game.ada.health, game.ada.inventory]).toEqual([count, 20, []]);
});

test("an item can be handed over, and a console message sent", () => {
  const { sim, ada, bo, item, records } = use("Coin");
  sim.host.moveItem(item, bo);
  sim.host.consoleMessage(bo, "Yours", "green");
  expect([ada.heldItem, types(ada), types(bo)]).toEqual([null, [], ["Coin"]]);
  expect(records("consoleMessage")).toMatchObject([{ to: ["bo"], text: "Yours" }]);
});
