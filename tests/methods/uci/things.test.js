import { covers } from "../../support/covers.js";
import { itemFile, types, uciStage, withAda } from "./support.js";

covers("UCI items", "UCI pickups", "UCI roles, effects, damage and ragdolls");

const [T, F] = ["True", "False"];
const HELD = "Player.CurrentItem";

const holding = (type, ada) => withAda({ items: [type], ...ada }).act(`${HELD} = Player.Items.First`);

describe("items", () => {
  test("what every item has", () => {
    const game = holding("Medkit");
    const { serial, weight, addReason } = game.ada.heldItem;
    // prettier-ignore
    game.expectMembers("Item", {
      Type: "Medkit", Category: "Medical", Serial: `${serial}`, Weight: `${weight}`, AddReason: addReason, IsEquipped: T,
      CanEquip: T, CanHolster: T, CanDrop: T, IsDestroyed: F, IsPrefab: F, "CurrentOwner.Nickname": "ada",
      "List.Count": "1", [`Get(${serial})`]: "[UsableItem: Medkit]", "Get(9999)": "null",
    });
    game.expectSettable("Item", { Category: "SCPItem" });
  });

  test("an item is handed over and dropped", () => {
    const game = holding("Coin").act("Item::MoveTo(Target)");
    expect([types(game.ada), types(game.bo)]).toEqual([[], ["Coin"]]);
    game.act(
      "let coin = Target.Items.First",
      "let fallen = coin::DropItem()",
      "Log {fallen.LastOwner.Nickname} {coin.CurrentOwner}",
    );
    expect(game.prints).toEqual(["bo null"]);
  });

  test("a gun", () => {
    const game = holding("GunCOM15").act("Player::SetAmmo(Nato9, 20)");
    const { maxAmmo, firerate } = game.ada.heldItem;
    game.expectSettable(HELD, {
      StoredAmmo: ["2.4", "2"],
      ChamberedAmmo: ['"1"', "1"],
      Cocked: F,
      MagazineInserted: T,
      FlashlightEnabled: T,
    });
    // prettier-ignore
    game.expectMembers(HELD, {
      AmmoType: "Ammo9x19", MaxAmmo: `${maxAmmo}`, Firerate: `${firerate}`, IsReloading: F, CanReload: T, CanUnload: T,
      "Reload()": T, StoredAmmo: `${maxAmmo}`, "Unload()": T,
    });
    expect(game.ada.ammo.get("Ammo9x19")).toBe(22);
  });

  test.each(["Item::Use()", "Item.IsUsing = true"])("%s uses a medkit", (line) => {
    const game = holding("Medkit", { health: 10 });
    game.expectSettable("Item", { UseDuration: "1.5" });
    game.expectMembers("Item", { IsUsing: F, CanClientStartUsing: T });
    expect(game.act(line).ada).toMatchObject({ health: 75, inventory: [] });
  });

  test("the other kinds", () => {
    const radio = holding("Radio");
    radio.expectSettable("Item", { BatteryPercent: "0" });
    radio.expectMembers("Item", { RangeLevel: radio.ada.heldItem.range, IsUsable: F, IsTransmitting: F });
    holding("Flashlight").expectSettable("Item", { IsEmitting: T });
    holding("KeycardJanitor").expectMembers("Item", { Permissions: "ContainmentLevelOne" });
    holding("SCP330").expectMembers("Item", { "Candies.Count": "1" });
    holding("Coin").expectMembers("Item", { LastFlipResult: "null" });
  });

  test("a member of another kind of item is an error", () => {
    expect(holding("Coin").tryActions("Item.StoredAmmo = 5")[0]).toContain("There is no 'StoredAmmo'");
  });
});

describe("pickups", () => {
  const lying = (type) =>
    uciStage().act(`let made = Pickup::Create(${type}, Player.Position, Quaternion.identity)`, "made::Spawn()");
  const FIRST = "Pickup.List.First";

  test("one appears only when it is spawned", () => {
    const game = uciStage().act("let made = StaticPickup::Create(Coin, Vector3.zero)", "Log {made.IsSpawned}");
    expect([game.prints, game.sim.host.pickups()]).toEqual([[F], []]);
    expect(game.read("Pickup::Create(None, Vector3.zero)")).toBe("null");
  });

  test("its properties", () => {
    const game = lying("Medkit");
    const { serial } = game.sim.host.pickups()[0].item;
    // prettier-ignore
    game.expectMembers(FIRST, {
      Type: "Medkit", Category: "Medical", Serial: `${serial}`, "Room.Name": "LczClassDSpawn", IsDestroyed: F, IsPrefab: F,
      LastOwner: "null",
    });
    // prettier-ignore
    game.expectSettable(FIRST, {
      Weight: "3", IsLocked: T, IsInUse: T, Position: ["Vector3.one", "(1.00, 1.00, 1.00)"],
      Rotation: ["Quaternion.new(1, 0, 0, 0)", "(1.00000, 0.00000, 0.00000, 0.00000)"],
    });
    expect(game.act(`let found = Pickup::Get(${serial})`, "found::Destroy()").sim.host.pickups()).toEqual([]);
    lying("Ammo9x19").expectSettable(FIRST, { Ammo: "7" });
    lying("SCP330").expectMembers(FIRST, { "Candies.Count": "1" });
  });

  test("destroying one that was taken leaves the item", () => {
    const game = lying("Coin").act(`let was = ${FIRST}`, "Player::AddItem(was)", "was::Destroy()");
    expect(types(game.ada)).toEqual(["Coin"]);
  });

  test("a live grenade", () => {
    const game = uciStage().act("TimedGrenadeProjectile::SpawnActive(Player.Position, ItemType.GrenadeHE, null, 2)");
    expect(game.wait(0.5).read(`${FIRST}.RemainingTime`)).toBe("1.5");
    game.expectSettable(FIRST, { RemainingTime: "60" });
    expect(game.wait(5).ada.health).toBe(100);
    expect(game.act(`${FIRST}::FuseEnd()`).wait(0.1).ada.role).toBe("Spectator");
  });
});

describe("what events carry", () => {
  function wearing(handlers) {
    const game = uciStage({ "vest.yml": itemFile(7, "Vest", "ArmorLight", handlers) });
    return game.act("GiveCustomItem {Player.UserId} Vest");
  }

  test("a handler of OnHurting changes the damage", () => {
    const game = wearing({ OnHurting: "{DamageHandler.Damage} -= 15" });
    game.sim.hurt(game.ada, { amount: 40 });
    game.sim.hurt(game.ada, { amount: 14 });
    expect([game.ada.health, game.errors]).toEqual([75, []]);
  });

  test("a hit tells who dealt it", () => {
    const parts = ["Attacker.Nickname", "Hitbox", "WeaponType", "Firearm.Type", "DeathScreenText"];
    const game = wearing({ OnHurt: `Log ${parts.map((part) => `{DamageHandler.${part}}`).join(" ")}` });
    game
      .act("Target.CurrentItem = Target::AddItem(GunAK)")
      .sim.hurt(game.ada, { amount: 1, attacker: game.bo, reason: "why" });
    expect(game.prints).toEqual(["bo Body GunAK GunAK why"]);
  });

  test("a role and a rank", () => {
    const game = wearing({ OnGroupChanged: "Log {Group.Name}" }).act("Player.GroupName = vip");
    expect(game.prints).toEqual(["vip"]);
    // prettier-ignore
    game.act("Player::SetRole(Scp173)").expectMembers("Player.RoleBase", {
      RoleTypeId: "Scp173", Team: "SCPs", RoleName: "SCP-173", "RoleColor.a": "1", MaxHealth: "4500",
      ServerSpawnReason: "RemoteAdmin", "ServerSpawnFlags[UseSpawnpoint]": "UseSpawnpoint",
    });
  });

  test("an effect", () => {
    const game = uciStage().act("Player::EnableEffect[Burned](3, 10)").wait(4);
    game.expectMembers("Player.ActiveEffects[Burned]", { Name: "Burned", IsEnabled: T, Duration: "10", TimeLeft: "6" });
    game.expectSettable("Player.ActiveEffects.First", { Intensity: "9" });
    expect(game.act("Player.ActiveEffects.First::ServerDisable()").ada.effects).toEqual([]);
  });

  test("a ragdoll", () => {
    const game = uciStage().act('Target::Kill("first")', 'Player::Kill("second")');
    const BODY = "Ragdoll.List.First";
    game.expectMembers(BODY, { Nickname: "bo", Role: "NtfCaptain", Serial: "1", IsDestroyed: F });
    // prettier-ignore
    game.expectSettable(BODY, {
      Nickname: "John Doe", Role: "Scientist", IsConsumed: T, Position: ["Vector3.up", "(0.00, 1.00, 0.00)"],
      Scale: ["Vector3.zero", "(0.00, 0.00, 0.00)"], Rotation: ["Quaternion.identity", "(0.00000, 0.00000, 0.00000, 1.00000)"],
    });
    game.act(`${BODY}.DamageHandler = Ragdoll.List.Last.DamageHandler`);
    expect(game.read(`${BODY}.DamageHandler.DeathScreenText`)).toBe("second");
    expect(game.act(`${BODY}::Destroy()`).sim.host.ragdolls()).toHaveLength(1);
  });
});
