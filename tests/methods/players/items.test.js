import { chooseCandy } from "../../../sim/scpsl/items/use.js";
import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, carrying, expectProperties, handlers, types, watching } from "./watch.js";

covers("Items", "Item properties");

const onGround = ({ sim }) => sim.host.pickups().map(({ item }) => item.type);
const given = (type) => stage().run(`global *item = AdvGiveItem @ada ${type}`);

describe("giving", () => {
  test("an inventory holds eight", () => {
    const game = stage().run("GiveItem @ada Coin 1000000000");
    expect(types(game.ada)).toEqual(Array(8).fill("Coin"));
    expect(game.run("*item = AdvGiveItem @ada Medkit\nPrint {*item -> isValid}").prints).toEqual(["false"]);
  });

  test("ammunition takes no slot", () => {
    const { ada } = stage().run("GiveItem @ada Ammo9x19 2\nGiveItem @ada Ammo44cal 1000000000");
    expect([ada.inventory, Object.fromEntries(ada.ammo)]).toEqual([[], { Ammo9x19: 30, Ammo44cal: 65535 }]);
  });

  test("a loadout is added to what they have", () => {
    const { ada } = stage({}, carrying("Coin")).run("GrantLoadout @ada FacilityGuard");
    expect(types(ada).join(" ")).toBe("Coin KeycardGuard GunFSP9 Medkit GrenadeFlash Radio ArmorLight");
    expect(ada.ammo.get("Ammo9x19")).toBe(60);
  });

  test("candy goes into one bag of six", () => {
    const game = stage().run("GiveCandy @ada Pink\nGiveCandy @ada Red 99\nglobal *bag = @ada -> inventory -> first");
    expect(types(game.ada)).toEqual(["SCP330"]);
    expectProperties(game, "*bag", { "candies -> length": 6, "candies -> first": "Pink", "candies -> last": "Red" });
  });

  test("a script's copy of the inventory does not change", () => {
    const game = stage({}, carrying("Coin")).run(
      "&had = @ada -> inventory\nClearInventory @ada\nPrint {&had -> length}",
    );
    expect(game.prints).toEqual(["1"]);
  });
});

describe("taking", () => {
  const kit = carrying("Coin", "Medkit", "Coin", "Coin", "Ammo9x19");

  test.each([
    ["DestroyItem @ada Coin 2", ["Medkit", "Coin"], []],
    ["DropItem @ada Coin", ["Medkit", "Coin", "Coin"], ["Coin"]],
    ["DropItem @ada Radio", ["Coin", "Medkit", "Coin", "Coin"], []],
    ["ClearInventory @ada", [], []],
    ["ClearInventory @ada drop", [], ["Coin", "Medkit", "Coin", "Coin", "Ammo9x19"]],
    ["Kill @ada", [], ["Coin", "Medkit", "Coin", "Coin", "Ammo9x19"]],
    ["DropItem @ada Coin\nAdvDestroyItem Coin", ["Medkit"], []],
    ["DropItem @ada Coin\nAdvDestroyItem *", [], []],
    ["*coin = @ada -> inventory -> first\nAdvDropItem *coin\nAdvDestroyItem *coin", ["Medkit", "Coin", "Coin"], []],
  ])("%j leaves %j, and %j on the ground", (lines, kept, dropped) => {
    const game = stage({}, kit).run(lines);
    expect([types(game.ada), onGround(game)]).toEqual([kept, dropped]);
  });

  test("ClearInventory also takes ammunition", () => {
    expect(stage({}, kit).run("ClearInventory @ada").ada.ammo.size).toBe(0);
  });

  test("dropping fires events, and can be cancelled", () => {
    const order = "DroppingItem PickupCreated DroppedItem";
    expect(watching(order, kit).run("DropItem @ada Coin").prints).toEqual(order.split(" "));
    expect(onGround(cancelling("DroppingItem", kit).run("DropItem @ada Coin"))).toEqual([]);
  });

  test("an item that a handler destroys is not dropped", () => {
    const game = stage(handlers({ DroppingItem: "AdvDestroyItem *evItem" }), kit).run("DropItem @ada Medkit");
    expect([onGround(game), game.ada.inventory.length]).toEqual([[], 3]);
  });

  test("wrong items are reported", () => {
    expect(given("Coin").attempt("AdvDropItem *item\nAdvDropItem *item")).toEqual([expect.stringMatching(/Nobody/)]);
    expect(codesOf({ "a.ser": "AdvDestroyItem Coins" })).toEqual(["unknown-enum"]);
  });
});

test("ForceEquip changes the held item when it can", () => {
  const game = watching("ChangingItem ChangedItem", carrying("Coin"));
  expect(game.run("ForceEquip @ada Coin\nForceEquip @ada Coin\nForceEquip @ada Radio").ada.heldItem.type).toBe("Coin");
  expect(game.prints).toEqual(["ChangingItem", "ChangedItem"]);
  expect(game.run("ForceEquip @ada").ada.heldItem).toBeNull();
  expect(cancelling("ChangingItem", carrying("Coin")).run("ForceEquip @ada Coin").ada.heldItem).toBeNull();
});

test("the ammunition limit follows armour until it is set", () => {
  const game = stage();
  expect(game.show("GetAmmoLimit @ada Nato556")).toBe("40");
  expect(game.run("GiveItem @ada ArmorHeavy").show("GetAmmoLimit @ada Nato556")).toBe("200");
  expect(game.run("SetAmmoLimit @ada Nato556 7").show("GetAmmoLimit @ada Nato556")).toBe("7");
});

describe("properties", () => {
  test("of any item", () => {
    const game = given("Medkit").run("ForceEquip @ada Medkit");
    // prettier-ignore
    expectProperties(game, "*item", {
      type: "Medkit", category: "Medical", serial: 1, weight: 1, addReason: "AdminCommand", inInventory: true,
      "currentOwner -> name": "ada", isEquipped: true, canEquip: true, canHolster: true, canDrop: true,
      isDestroyed: false, isPrefab: false, useDuration: 4, isUsing: false, canClientStartUsing: true,
    });
    expect([game.show("ItemInfo *item category"), game.show("UsableItemInfo *item useTime")]).toEqual(["Medical", "4"]);
    expectProperties(game.run("Kill @ada"), "*item", { inInventory: false, "currentOwner -> name": "ada" });
    expectProperties(game.run("CleanupPickups"), "*item", { isDestroyed: true, isValid: true });
  });

  test("of a gun", () => {
    const game = given("GunCOM15");
    // prettier-ignore
    expectProperties(game, "*item", {
      ammoType: "Ammo9x19", storedAmmo: 12, maxAmmo: 12, firerate: 5, isReloading: false, canReload: false, canUnload: true,
    });
    game.run("*item -> storedAmmo = 3\nGiveItem @ada Ammo9x19");
    expect([game.show("FirearmItemInfo *item ammo"), game.show("*item -> canReload")]).toEqual(["3", "true"]);
  });

  test("of a radio", () => {
    const game = given("Radio");
    expectProperties(game, "*item", { isUsable: true, isTransmitting: false });
    expectProperties(game.run("SetRadioRange *item RadioDisabled"), "*item", {
      rangeLevel: "RadioDisabled",
      isUsable: false,
    });
  });

  test("of a keycard and a coin", () => {
    expectProperties(given("KeycardJanitor"), "*item", { "permissions -> last": "ContainmentLevelOne" });
    const game = given("Coin");
    expect(() => game.show("*item -> lastFlipResult")).toThrow(/not been flipped/);
    game.sim.host.useItem(game.ada, game.ada.inventory[0]);
    expectProperties(game, "*item", { lastFlipResult: game.records("flipCoin")[0].isTails });
  });

  test.each([
    ["Coin", "category", '"Medical"'],
    ["GunAK", "chamberedAmmo", "1"],
    ["GunAK", "cocked", "false"],
    ["GunAK", "magazineInserted", "false"],
    ["GunRevolver", "flashlightEnabled", "true"],
    ["Medkit", "useDuration", "0.5"],
    ["Radio", "batteryPercent", "40"],
    ["Lantern", "isEmitting", "false"],
  ])("a %s's %s can be set", (type, name, value) => {
    expect(given(type).run(`*item -> ${name} = ${value}`).show(`*item -> ${name}`)).toBe(value.replaceAll('"', ""));
  });

  test("one that is not simulated says so", () => {
    expect(() => given("Jailbird").show("*item -> wearState")).toThrow(/does not simulate/);
  });
});

test("spare rounds are given, dropped and destroyed by number", () => {
  const game = stage();
  const after = (line) => game.run(line).show("GetAmmo @ada Ammo9x19");
  expect(
    [
      "GiveAmmo @ada ammo9X19 500",
      "GiveAmmo @ada Ammo9x19",
      "DropAmmo @ada Ammo9x19 101",
      "DestroyAmmo @ada Ammo9x19 999",
    ].map(after),
  ).toEqual(["500", "501", "400", "0"]);
  expect(game.records("dropItem")).toMatchObject([{ item: "Ammo9x19", rounds: 101 }]);
  expect(after("GiveAmmo @ada Ammo9x19 65535\nGiveAmmo @ada Ammo9x19 9")).toBe("65535");
});

test("an item's tiers are read and set", () => {
  const game = given("Coin");
  const tiers = () => game.run("global &tiers = *item -> tierFlags").show("&tiers -> last");
  expect(tiers()).toBe("Common");
  game.run('*item -> tierFlags = "Rare|ExtraRare"');
  expect(tiers()).toBe("ExtraRare");
});

test("a bag of SCP-330 shows through base which candy is eaten", () => {
  const game = stage(
    [
      "!-- OnEvent UsingItem",
      "$slot = *evUsableItem -> base -> SelectedCandyId",
      "&candies = *evUsableItem -> base -> Candies",
      'Print "{$slot} {*evUsableItem -> selectedCandyIndex} {Coll.Fetch &candies ($slot + 1)}"',
    ].join("\n"),
  ).run("GiveCandy @ada Green\nGiveCandy @ada Blue\nForceEquip @ada SCP330");
  chooseCandy(game.ada.heldItem, "Blue");
  game.sim.host.useItem(game.ada);
  expect([game.prints, game.ada.heldItem.candies, game.ada.artificialHealth]).toEqual([["1 1 Blue"], ["Green"], 30]);
});
