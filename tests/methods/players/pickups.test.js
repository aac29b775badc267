import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, carrying, expectProperties, handlers, types, watching } from "./watch.js";

covers("Pickups", "Pickup properties", "Ragdolls");

const made = (type, game = stage()) => game.run(`global *it = CreatePickup ${type}`);
const laid = (type, game) => made(type, game).run("SpawnPickupPos *it 1 2.5 3");

describe("pickups", () => {
  test("one exists from when it is spawned until it is destroyed", () => {
    const game = made("Medkit");
    const state = () => [game.show("PickupExists *it"), game.show("{GetPickups} -> length")];
    expect(state()).toEqual(["false", "0"]);
    game.run("SpawnPickupPlayer *it @ada");
    expect(state()).toEqual(["true", "1"]);
    expect(game.sim.host.pickups()[0].position).toEqual(game.ada.position);
    game.run("DestroyPickup *it");
    expect(state()).toEqual(["false", "0"]);
  });

  test.each([
    ["SpawnPickupPos *it 0 0 0", /already on the map/],
    ["CleanupPickups\nSpawnPickupPos *it 0 0 0", /no longer exists/],
    ["DestroyPickup *it\nDestroyPickup *it", /not on the map/],
    ["*none = CreatePickup None", /no pickup for None/],
  ])("%j fails", (lines, message) => {
    expect(laid("Coin").attempt(lines)).toEqual([expect.stringMatching(message)]);
  });

  test("it has properties", () => {
    const game = laid("Medkit");
    // prettier-ignore
    expectProperties(game, "*it", {
      type: "Medkit", category: "Medical", serial: 1, weight: 1, isSpawned: true, isDestroyed: false, isPrefab: false,
      posX: 1, posY: 2.5, posZ: 3, positionX: 1, positionY: 2.5, positionZ: 3, "position -> y": 2.5, "rotation -> w": 1,
    });
    expect([game.show("PickupInfo *it itemType"), game.show("AmountOf {*it -> lastOwner}")]).toEqual(["Medkit", "0"]);
    expectProperties(made("SCP330").run("SpawnPickupRoom *it Lcz914 1 0 1"), "*it", {
      "room -> name": "Lcz914",
      "candies -> length": 1,
    });
  });

  test.each([
    ["weight", "9"],
    ["isLocked", "true"],
    ["isInUse", "true"],
    ["ammo", "3"],
  ])("its %s can be set", (name, value) => {
    expect(laid("Ammo9x19").run(`*it -> ${name} = ${value}`).show(`*it -> ${name}`)).toBe(value);
  });

  test("it can be moved and turned", () => {
    const game = laid("Coin").run("*room = GetRoomByName Hcz049\n*it -> position = *room -> position");
    const { room } = game.run("TPRoom @ada Hcz049\n*room = @ada -> roomRef\n*it -> rotation = *room -> rotation").ada;
    expect(game.sim.host.pickups()).toMatchObject([{ position: room.position, rotation: room.rotation }]);
  });
});

describe("picking up", () => {
  test.each([
    ["Coin", "PickingUpItem PickupDestroyed PickedUpItem"],
    ["ArmorLight", "PickingUpArmor PickupDestroyed PickedUpArmor"],
    ["SCP330", "PickingUpScp330 PickupDestroyed PickedUpScp330"],
  ])("a %s fires %s", (type, order) => {
    const game = laid(type, watching(order)).run("AddPickupToInventory @ada *it\nAddPickupToInventory @bo *it");
    expect([game.prints, types(game.ada), types(game.bo)]).toEqual([order.split(" "), [type], []]);
  });

  test.each([
    ["the inventory is full", () => stage().run("GiveItem @ada Radio 8")],
    ["it is cancelled", () => cancelling("PickingUpItem")],
  ])("it stays when %s", (_, start) => {
    expect(laid("Coin", start()).run("AddPickupToInventory @ada *it").show("PickupExists *it")).toBe("true");
  });

  test("rounds past the limit stay in the box", () => {
    const game = laid("Ammo9x19").run("SetAmmoLimit @ada Nato9 10\nAddPickupToInventory @ada *it");
    expect([game.ada.ammo.get("Ammo9x19"), game.show("*it -> ammo")]).toEqual([10, "5"]);
  });

  test("a custom item is the same after being dropped and picked up", () => {
    const { sim, ada, bo } = stage();
    const item = sim.host.giveItem(ada, "Medkit", 205);
    sim.host.pickUp(bo, sim.host.dropItem(item));
    expect(bo.inventory).toMatchObject([{ customId: 205, serial: item.serial, isDestroyed: false }]);
  });
});

describe("grenades", () => {
  const thrown = (type, game = stage()) =>
    game.run(`global *it = CreateGrenade ${type} @bo\nSpawnPickupPlayer *it @ada`);

  test("one explodes when its fuse has burnt", () => {
    const order = "ProjectileExploding ExplosionSpawning Death ExplosionSpawned ProjectileExploded";
    const game = thrown("GrenadeHE", watching(order)).wait(4.9);
    expect(game.ada.health).toBe(100);
    expect(game.wait(0.1).prints).toEqual(order.split(" "));
    expect([game.records("death")[0].attacker, game.sim.host.pickups()]).toEqual(["bo", []]);
  });

  test("the fuse can be read and changed", () => {
    const game = thrown("GrenadeHE").wait(2);
    expect(game.show("*it -> remainingTime")).toBe("3");
    expect(game.run("*it -> remainingTime = 10").wait(9).ada.role).toBe("ClassD");
    expect(game.wait(1).ada.role).toBe("Spectator");
  });

  test("a destroyed or cancelled one does no harm", () => {
    expect(thrown("GrenadeHE").run("DestroyPickup *it").wait(9).ada.health).toBe(100);
    expect(thrown("GrenadeHE", cancelling("ProjectileExploding")).wait(9).ada.health).toBe(100);
  });

  test("a flash blinds and does not hurt", () => {
    const game = thrown("GrenadeFlash").wait(3);
    expect([game.show("HasEffect @ada Flashed"), game.ada.health]).toEqual(["true", 100]);
  });

  test("a blast weakens with distance", () => {
    const { sim, ada } = stage();
    sim.host.explode(ada.position.plus({ x: 7.5, y: 0, z: 0 }));
    expect(ada.health).toBe(50);
  });
});

describe("ragdolls", () => {
  const body = (lines, game = stage()) => game.run(`${lines}\nglobal *body = {GetFromMap ragdolls} -> last`);

  test("CreateRagdoll lays one", () => {
    // prettier-ignore
    expectProperties(body('CreateRagdoll Scientist "Dr. No" 1 2 3 _ 2 _ 1 0 0 0 "Old age"'), "*body", {
      role: "Scientist", nickname: "Dr. No", "position -> z": 3, "scale -> x": 1, "scale -> y": 2, "rotation -> x": 1,
      "damageHandler -> deathScreenText": "Old age", isConsumed: false, serial: 1, isDestroyed: false,
    });
    expect(stage().attempt("$n = 5\nCreateRagdoll ClassD x 0 0 0 _ _ _ _ _ _ _ $n")).toEqual([
      expect.stringMatching(/DamageHandler/),
    ]);
  });

  test("a death leaves one, unless that is cancelled", () => {
    expectProperties(body("Kill @ada", stage({}, carrying())), "*body", { nickname: "ada", role: "ClassD" });
    expect(cancelling("SpawningRagdoll").run("Kill @ada").sim.host.ragdolls()).toEqual([]);
  });

  test("CleanupRagdolls removes one role, or all", () => {
    const game = stage().run("Kill @all\nCleanupRagdolls ClassD");
    expect(game.sim.host.ragdolls()).toMatchObject([{ nickname: "bo" }]);
    expect(game.run("CleanupRagdolls").sim.host.ragdolls()).toEqual([]);
  });

  test("its properties can be set", () => {
    const script = handlers({ Death: "global *hit = *evDamageHandler" });
    const game = body(
      "Kill @ada Gas\nCreateRagdoll ClassD x 1 2 3 _ _ _ 0 1 0 0\nCreateRagdoll ClassD y 0 0 0",
      stage(script),
    );
    game.run(`*other = Coll.Fetch {GetFromMap ragdolls} 2
*body -> role = "scp173"
*body -> nickname = "Peanut"
*body -> isConsumed = true
*body -> damageHandler = *hit
*body -> position = *other -> position
*body -> scale = *other -> position
*body -> rotation = *other -> rotation`);
    // prettier-ignore
    expect(game.sim.host.ragdolls()[2]).toMatchObject({
      role: "Scp173", nickname: "Peanut", isConsumed: true, damageHandler: { reason: "Gas" },
      position: { x: 1 }, scale: { z: 3 }, rotation: { y: 1 },
    });
  });
});

test("a pickup has its item's tiers", () => {
  expect(made("Coin").run("global &tiers = *it -> tier").show("&tiers -> first")).toBe("Common");
});

test("a body knows its owner and time, and is destroyed once", () => {
  const game = stage("!-- OnEvent SpawnedRagdoll\nglobal *body = *evRagdoll").wait(3).run("Kill @ada");
  expect(["*body -> owner -> name", "*body -> creationTime"].map(game.show)).toEqual(["ada", "3"]);
  expect(game.run("DestroyRagdoll *body").sim.host.ragdolls()).toEqual([]);
  expect(game.attempt("DestroyRagdoll *body")).toEqual([expect.stringContaining("removed already")]);
});
