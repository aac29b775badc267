import { covers } from "../../support/covers.js";
import { types, uciStage, withAda } from "./support.js";

covers("UCI Player");

const [T, F] = ["True", "False"];

describe("properties", () => {
  test("of a new Class-D", () => {
    const game = uciStage();
    const { userId, playerId, lifeId, ipAddress } = game.ada;
    // prettier-ignore
    game.expectMembers("Player", {
      UserId: userId, PlayerId: `${playerId}`, LifeId: `${lifeId}`, IpAddress: ipAddress, LogName: `ada (${userId})`,
      Nickname: "ada", UnitId: "-1", Team: "ClassD", Faction: "FoundationEnemy", RoleType: "ClassD",
      "RoleBase.RoleName": "Class-D Personnel", IsAlive: T, IsHuman: T, IsSCP: F, IsNTF: F, IsChaos: F, IsTutorial: F,
      IsHost: F, IsPlayer: T, IsReady: T, IsDestroyed: F, IsNpc: F, IsDummy: F, RemoteAdminAccess: F,
      IsGlobalModerator: F, IsNorthwoodStaff: F, IsMuted: F, IsIntercomMuted: F, IsSpeaking: F, IsUsingRadio: F,
      Zone: "LightContainment", "Room.Name": "LczClassDSpawn", "CurrentRoom.Name": "LczClassDSpawn",
      "CachedRoom.Name": "LczClassDSpawn", Velocity: "(0.00, 0.00, 0.00)", "Items.Count": "0", "ActiveEffects.Any": F,
      IsWithoutItems: T, IsInventoryFull: F, IsOutOfAmmo: T, CurrentItem: "null", "CurrentItem.Type": "null",
      CurrentlySpectating: "null", "CurrentSpectators.Count": "0",
    });
  });

  test.each([
    ["Scp173", "IsSCP"],
    ["FacilityGuard", "IsNTF"],
    ["ChaosRifleman", "IsChaos"],
    ["Tutorial", "IsTutorial"],
  ])("%s %s", (role, name) => expect(withAda({ role }).read(`Player.${name}`)).toBe(T));

  test("what is assigned reads back", () => {
    // prettier-ignore
    uciStage().expectSettable("Player", {
      Role: "Scientist", DisplayName: "The Chosen One", CustomInfo: "17", GroupName: "vip", GroupColor: "red",
      MaxHealth: "150", Health: "120.5", MaxArtificialHealth: "90", ArtificialHealth: "30", MaxHumeShield: "80",
      HumeShield: "20", HumeShieldRegenRate: "4", HumeShieldRegenCooldown: "2.5", StaminaRemaining: "0.25", Stamina: "40",
      IsGodModeEnabled: T, IsNoclipEnabled: T, IsBypassEnabled: T, IsSpectatable: F, Emotion: ["chad", "Chad"],
      Position: ["Vector3.new(4, 301, -9)", "(4.00, 301.00, -9.00)"], Scale: ["Vector3.one * 2", "(2.00, 2.00, 2.00)"],
      Gravity: ["Vector3.down", "(0.00, -1.00, 0.00)"], IsDisarmed: T, IsOverwatchEnabled: T,
      Rotation: ["Quaternion.new(0, 1, 0, 0)", "(0.00000, 1.00000, 0.00000, 0.00000)"],
    });
  });

  test("UCI and SER see one player", () => {
    const game = withAda({ health: 40 }).act("{Player.Health} += 5", "{Player.Stamina} /= 4");
    expect([game.show("@ada -> health"), game.show("@ada -> stamina")]).toEqual(["45", "0.25"]);
  });

  test("amounts stay in their range", () => {
    const game = uciStage().act("{Player.Health} -= 500", "{Player.Stamina} = 20", "{Player.StaminaRemaining} += 50.0");
    expect(game.ada).toMatchObject({ health: 0, stamina: 1, role: "ClassD" });
  });

  test("cuffs name who put them on, and null takes them off", () => {
    const game = uciStage().act("Player.DisarmedBy = Target");
    game.expectMembers("Player", { "DisarmedBy.Nickname": "bo", IsDisarmed: T });
    expect(game.act("Player.DisarmedBy = null").ada.isDisarmed).toBe(false);
  });

  test("the hand is filled and emptied", () => {
    const game = withAda({ items: ["Coin", "Medkit"] }).act("Player.CurrentItem = Player.Items[Medkit]");
    expect(game.ada.heldItem.type).toBe("Medkit");
    expect(game.act("Player.CurrentItem = null").ada.heldItem).toBeNull();
  });

  test("turning Overwatch off leaves the living alone", () => {
    const game = uciStage().act("Player.IsOverwatchEnabled = false");
    expect(game.ada.role).toBe("ClassD");
    expect(game.act("Player.IsOverwatchEnabled = true", "Player.IsOverwatchEnabled = false").ada.role).toBe(
      "Spectator",
    );
  });

  test("one who has left can be read, and is not changed", () => {
    const game = uciStage();
    game.sim.leave(game.bo);
    game.act("Target::AddItem(Coin)", "Target.Health = 5", "PlayAudio {Target} 1 5 a.ogg");
    game.expectMembers("Target", { IsDestroyed: T, IsReady: F, Zone: "None", "Items.Count": "0" });
    expect(game.records("speaker")).toEqual([]);
  });
});

describe("methods", () => {
  test("damage has a reason or an attacker", () => {
    const game = uciStage().act(
      'Player::Damage(10, "Recoil", "FunnyGun")',
      "Player::Damage(20, Target)",
      "Player::Heal(5)",
    );
    expect(game.records("damage")).toMatchObject([{ reason: "Recoil" }, { attacker: "bo", health: 70 }]);
    expect([game.ada.health, game.records("cassie")]).toEqual([75, []]);
  });

  test("only an SCP's death is announced", () => {
    const game = withAda({ role: "Scp173" }).act('Target::Kill("a", "human")', 'Player::Kill("b", "scp 1 7 3 lost")');
    expect([game.records("death").length, game.texts("cassie")]).toEqual([2, ["scp 1 7 3 lost"]]);
  });

  test("regeneration and artificial health", () => {
    const game = withAda({ health: 50 }).act(
      "Player::AddRegeneration(2, 5)",
      "Player::CreateAhpProcess(30, 75, 1, 0.7, 20, false)",
    );
    expect(game.wait(10).ada).toMatchObject({ health: 60, artificialHealth: 30 });
  });

  test("SetRole takes a reason and flags", () => {
    const game = uciStage().act("Player::SetRole(RoleTypeId.NtfPrivate, Escaped, RoleSpawnFlags.None)");
    expect([game.last("role").reason, game.ada.role, types(game.ada)]).toEqual(["Escaped", "NtfPrivate", []]);
    expect(types(game.act("Player::SetRole(Scientist)").ada)).toContain("KeycardScientist");
  });

  test("messages", () => {
    const game = uciStage().act(
      'Player::SendBroadcast("a", 7, Normal, true)',
      "Player::ClearBroadcasts()",
      'Player::SendHint("b")',
      'Player::SendHint("c", null)',
      'Player::SendHint("d", 0.5)',
      'Player::SendConsoleMessage("e")',
      "Player::SendHitMarker(2)",
    );
    expect(game.last("broadcast")).toMatchObject({ to: ["ada"], text: "a", duration: 7 });
    expect(game.records("clearBroadcasts")).toHaveLength(2);
    expect(game.records("hint").map(({ duration }) => duration)).toEqual([3, 3, 0.5]);
    expect([game.last("consoleMessage").color, game.last("hitMarker").size]).toEqual(["green", 2]);
  });

  test("effects are named as generic arguments", () => {
    const game = uciStage().act(
      "Player::EnableEffect[CustomPlayerEffects.Invisible](1, 8)",
      "Player::EnableEffect[Burned]()",
    );
    game.expectMembers("Player", { "HasEffect[Invisible]()": T, "GetEffect[Bleeding]()": "null" });
    expect(game.wait(8).read("Player::HasEffect[Invisible]()")).toBe(F);
    expect(game.act("let burn = Player::GetEffect[Burned]()", "Player::DisableEffect(burn)").ada.effects).toEqual([]);
    expect(game.act("Player::EnableEffect[Fade](9)", "Player::DisableAllEffects()").ada.effects).toEqual([]);
  });

  test("moving and turning", () => {
    const game = uciStage().act(
      "Player::SetPosition(Vector3.new(1, 300, 3))",
      "Player::Move(Vector3.up)",
      "Player::Jump()",
    );
    expect(game.ada).toMatchObject({ position: { x: 1, y: 301, z: 3 }, isJumping: true });
    game.act("Player.LookRotation = Vector2.new(10, 350)", "Player::Rotate(Vector2.new(-30, 20))");
    game.expectMembers("Player.LookRotation", { x: "-20", y: "10" });
  });

  test("moderation", () => {
    const game = uciStage();
    expect([game.act("Player::Mute()").ada.isMuted, game.act("Player::Unmute(true)").ada.isMuted]).toEqual([
      true,
      false,
    ]);
    game.context.attacker = game.sim.join("cy");
    game.act('Target::Ban("cheats", 60)', "Attacker::Disconnect()", 'Player::Kick("bye")');
    expect(game.last("ban")).toMatchObject({ player: "bo", text: "cheats", duration: 60 });
    expect([game.texts("kick"), game.sim.players]).toEqual([["", "bye"], []]);
  });
});

describe("inventory", () => {
  const stocked = () => withAda({ items: ["Coin", "Coin", "Coin", "Medkit"] }).act("Player::SetAmmo(Ammo9x19, 30)");

  test("items go by type or by reference", () => {
    const game = stocked().act(
      "Player::RemoveItem(Coin, 2)",
      "let radio = Player::AddItem(ItemType.Radio)",
      "Player::RemoveItem(radio)",
    );
    expect(types(game.ada)).toEqual(["Coin", "Medkit"]);
    game.act("let fallen = Player::DropItem(Player.Items.First)", "Target::AddItem(fallen)");
    expect([types(game.ada), types(game.bo)]).toEqual([["Medkit"], ["Coin"]]);
    game.expectMembers("Player", { "DropItem(Radio)": "null", "DropItem(Target.Items.First)": "null" });
  });

  test.each([
    ["DropAllItems()", 0, 30, true],
    ["DropAllAmmo()", 4, 0, true],
    ["DropEverything()", 0, 0, true],
    ["ClearItems()", 0, 30, false],
    ["ClearAmmo()", 4, 0, false],
    ["ClearInventory()", 0, 0, false],
    ["ClearInventory(false)", 0, 30, false],
    ["ClearInventory(true, false)", 4, 0, false],
  ])("%s", (call, items, rounds, leavesPickups) => {
    const { ada, sim } = stocked().act(`Player::${call}`);
    expect([ada.inventory.length, ada.ammo.get("Ammo9x19") ?? 0]).toEqual([items, rounds]);
    expect(sim.host.pickups().length > 0).toBe(leavesPickups);
  });

  test("ammunition goes by either of its names", () => {
    const game = stocked().act("Player::AddAmmo(AmmoType.Nato9, 5)");
    // prettier-ignore
    game.expectMembers("Player", {
      "Ammo[AmmoType.Nato9]": "35", "Ammo[ItemType.Ammo9x19]": "35", "Ammo[nato556]": "0", "GetAmmo(Nato9)": "35",
      "Ammo.Count": "1", "Ammo.Any": T, "Ammo.Keys": "Ammo9x19", "Ammo.Values": "35",
    });
    expect(game.tryActions("let type = Coin", "Log {Player.Ammo[{type}]}", "Player::GetAmmo(type)")[0]).toMatch(
      /ammunition/,
    );
  });

  test("candy", () => {
    const [bag] = uciStage().act("Player::GiveCandy(Pink, AdminCommand)", "Player::GiveRandomCandy()").ada.inventory;
    expect(bag.candies).toEqual(["Pink", expect.stringMatching(/^(Rainbow|Yellow|Purple|Red|Green|Blue)$/)]);
  });
});

test("the class finds and lists players", () => {
  const game = uciStage().act("Target.DisplayName = Captain");
  game.sim.host.addDummy("b");
  // prettier-ignore
  game.expectMembers("Player", {
    Count: "3", "List.Last.Nickname": "b", "ReadyList[RoleType=NtfCaptain].Nickname": "bo", "NpcList.Count": "1",
    "DummyList.First.IsDummy": T, "Host.IsHost": T, "Host.LogName": "SERVER CONSOLE", 'Get("nobody")': "null",
    'GetByNickname("ad", true)': "null",
  });
  const found = (call) => game.act(`let who = StaticPlayer::${call}`, "Log {who.Nickname}").prints.at(-1);
  const calls = ["Get(Target.UserId)", `Get(${game.bo.playerId})`, 'GetByDisplayName("capt")', 'GetByNickname("B")'];
  expect(calls.map(found)).toEqual(["bo", "bo", "bo", "b"]);
});
