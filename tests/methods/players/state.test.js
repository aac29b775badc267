import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, carrying, expectProperties, handlers, types, watching } from "./watch.js";

covers("Player state", "Player appearance", "Player", "Roles");

test("a player's account follows from their name, whenever they join", () => {
  const [first, second] = [
    { ada: {}, bo: {} },
    { bo: {}, ada: {} },
  ].map((players) => stage({}, { players }));
  expect(first.show("@ada -> userId")).toBe(second.ada.userId);
  expect(first.ada.userId).not.toBe(first.bo.userId);
});

test("a new player has the game's defaults", () => {
  // prettier-ignore
  expectProperties(stage(), "@ada", {
    name: "ada", displayName: "ada", playerId: 2, customInfo: "", groupName: "",
    hasRemoteAdminAccess: false, isGlobalModerator: false, isNorthwoodStaff: false, isNpc: false, isDummy: false,
    role: "ClassD", team: "ClassD", isAlive: true, roleColor: "#FF8E00FF", "cRole -> isValid": false, unitId: -1, unit: "",
    health: 100, maxHealth: 100, artificialHealth: 0, maxArtificialHealth: 75, humeShield: 0, maxHumeShield: 0,
    humeShieldRegenRate: 0, stamina: 1, "effects -> length": 0, "effectReferences -> length": 0,
    "inventory -> length": 0, itemCount: 0, heldItem: "None", "heldItemRef -> isValid": false, isDisarmed: false,
    "roomRef -> name": "LczClassDSpawn", gravity: 19.6, movementState: "Walking", isJumping: false, isGrounded: true,
    isMuted: false, isIntercomMuted: false, isSpeaking: false, isTransmitting: false, isSpectatable: true,
    emotion: "Neutral", accessTier: -1, experience: -1, auxiliaryPower: -1, maxAuxiliaryPower: -1,
  });
});

test.each([
  ["SetBypass @ada true", { isBypassEnabled: true }],
  ["Bypass @ada true", { isBypassEnabled: true }],
  ["SetGodMode @ada true", { isGodModeEnabled: true }],
  ["Godmode @ada true\nGodmode @ada false", { isGodModeEnabled: false }],
  ["SetNoclip @ada true", { isNoclipEnabled: true }],
  ["Noclip @ada true", { isNoclipEnabled: true }],
  ["SetSpectatability @ada false", { isSpectatable: false }],
  ["SetEmote @ada Chad", { emotion: "Chad" }],
  ["SetGravity @ada 3.5", { gravity: 3.5 }],
  ["SetSize @ada 0.5 2 3", { sizeX: 0.5, sizeY: 2, sizeZ: 3 }],
  ['SetDisplayName @ada "The Boss"', { displayName: "The Boss", name: "ada" }],
  ["SetDisplayName @ada Boss\nSetDisplayName @ada _", { displayName: "ada" }],
  ['SetCustomInfo @ada "a<br>b"', { customInfo: "a\nb" }],
  ["Stamina set @ada 50%\nStamina remove @ada 20%", { stamina: 0.3 }],
  ["Stamina add @ada 20%", { stamina: 1 }],
  ["GiveEffect @ada Burned", { "effects -> first": "Burned" }],
  ["GiveItem @ada Coin 2\nForceEquip @ada Coin", { itemCount: 2, heldItem: "Coin", "heldItemRef -> type": "Coin" }],
  ["TPPosition @ada 1.5 -2 3", { posX: 1.5, posY: -2, posZ: 3, positionX: 1.5, positionY: -2, positionZ: 3 }],
  ["TPRoom @ada Lcz914 1.5 0 -2", { relativeX: 1.5, relativeY: 1.01, relativeZ: -2 }],
  ["Kill @ada", { isAlive: false, relativeX: 0, "roomRef -> isValid": false, movementState: "None" }],
  [
    "SetRole @ada FacilityGuard",
    { unitId: 0, unit: "ALPHA-01", roleChangeReason: "RemoteAdmin", roleSpawnFlags: "All" },
  ],
  ["SetRole @ada NtfPrivate None Respawn", { unitId: 1, roleChangeReason: "Respawn", roleSpawnFlags: "None" }],
  ["SetRole @ada ClassD AssignInventory|UseSpawnpoint", { roleSpawnFlags: "All" }],
])("%j is read back", (lines, expected) => {
  expectProperties(stage().run(lines), "@ada", expected);
});

test.each([
  ["SetPlayerIntercom @ada true", { isOnGlobalIntercom: true }],
  ["SetShownPlayerInfo @ada Role|Badge", { shownInfo: ["Role", "Badge"] }],
  ["SetShownPlayerInfo @ada _", { shownInfo: [] }],
  ["SetInfoArea @ada Role Badge", { shownInfo: ["Nickname", "Role", "Badge"] }],
])("%s is stored", (line, fields) => {
  expect(stage().run(line).ada).toMatchObject(fields);
});

describe("SetRole", () => {
  test("starts a new life at the spawn point, with the loadout", () => {
    const game = stage({}, carrying("Coin"));
    const life = game.show("@ada -> lifeId");
    game.run("SetMaxHealth @ada 5\nSetSize @ada 2 2 2\nSetGodMode @ada true\nSetRole @ada Scientist");
    expect(types(game.ada)).toEqual(["KeycardScientist", "Medkit"]);
    expect(game.ada).toMatchObject({ team: "Scientists", maxHealth: 100, scale: { x: 1 }, isGodModeEnabled: true });
    expect(game.ada.room.name).not.toBe("LczClassDSpawn");
    expect(game.show("@ada -> lifeId")).not.toBe(life);
  });

  test("without flags, keeps the items and the place", () => {
    const game = stage({}, carrying("Coin"));
    const { position } = game.ada;
    expect(types(game.run("SetRole @ada NtfCaptain None").ada)).toEqual(["Coin"]);
    expect(game.ada.position).toEqual(position);
  });

  test("fires its events in order", () => {
    const order = "ChangingRole Spawning RoomChanged ZoneChanged ReceivingLoadout ReceivedLoadout Spawned ChangedRole";
    expect(watching(order).run("SetRole @ada NtfPrivate").prints).toEqual(order.split(" "));
  });

  test("can be cancelled, as can the loadout alone", () => {
    expect(cancelling("ChangingRole").run("SetRole @ada Scientist").ada.role).toBe("ClassD");
    expect(cancelling("ReceivingLoadout").run("SetRole @ada Scientist").ada.inventory).toEqual([]);
  });

  test("gives way to a role that a handler sets", () => {
    const body = 'if {@evPlayer -> role} is "Scientist"\nSetRole @evPlayer Tutorial\nend';
    const { ada } = stage(handlers({ Spawning: body })).run("SetRole @ada Scientist");
    expect([ada.role, ada.inventory]).toEqual(["Tutorial", []]);
  });

  test("the role is also a reference", () => {
    const game = stage().run("SetRole @ada Scientist UseSpawnpoint Escaped\nglobal *role = @ada -> roleRef");
    expectProperties(game, "*role", {
      roleTypeId: "Scientist",
      team: "Scientists",
      roleName: "Scientist",
      roleColor: "#FFFF7CFF",
      maxHealth: 100,
      serverSpawnReason: "Escaped",
      "serverSpawnFlags -> first": "UseSpawnpoint",
      refName: "HumanRole",
    });
    expect(game.show("RoleInfo *role team")).toBe("Scientists");
  });
});

test("stamina comes back, a second later when delayed", () => {
  const game = stage().run("Stamina set @ada 0\nStamina set @bo 0 false").wait(3);
  expect([game.ada.stamina, game.bo.stamina]).toEqual([0.2, 0.3]);
});

test("a jump lasts half a second", () => {
  const game = watching("Jumped").run("Jump @ada");
  expect([game.prints, game.ada.isJumping, game.ada.isGrounded]).toEqual([["Jumped"], true, false]);
  expect(game.wait(0.6).ada).toMatchObject({ isJumping: false, isGrounded: true });
});

test("Explode kills the player and enemies beside them, but no friend and nobody far away", () => {
  const roles = { ada: "ClassD", bo: "NtfCaptain", cy: "ClassD", di: "NtfPrivate" };
  const players = Object.fromEntries(Object.entries(roles).map(([name, role]) => [name, { role }]));
  const game = stage({}, { players }).run("TPPlayer @bo @ada\nTPPlayer @cy @ada\nExplode @ada");
  expect(game.records("death").map(({ player, attacker }) => `${player} by ${attacker}`)).toEqual([
    "ada by ada",
    "bo by ada",
  ]);
  expect(cancelling("ExplosionSpawning").run("Explode @ada").ada.health).toBe(100);
});

test("a new name fires events, and can be cancelled", () => {
  const game = stage(handlers({ ChangedNickname: "Print $evNewNickname" })).run("SetDisplayName @ada Boss");
  expect(game.prints).toEqual(["Boss"]);
  expect(cancelling("ChangingNickname").run("SetDisplayName @ada Boss").ada.displayName).toBe("ada");
});

test("appearances and hit markers are recorded", () => {
  const game = stage().run("SetAppearance @ada Scp173\nSetAppearance @ada Scp049 @bo\nShowHitMarker @ada 2");
  expect(game.records("appearance")).toMatchObject([
    { player: "ada", role: "Scp173", to: ["ada", "bo"] },
    { role: "Scp049", to: ["bo"] },
  ]);
  expect(game.records("hitMarker")).toMatchObject([{ player: "ada", size: 2, type: "Regular" }]);
  expect(cancelling("SendingHitmarker").run("ShowHitMarker @ada").records("hitMarker")).toEqual([]);
});

test("cuffs that the host sets make the player drop everything", () => {
  const game = watching("Cuffed Uncuffed", { players: { ada: { role: "ClassD", items: ["Coin"] }, bo: {} } });
  game.sim.host.set(game.ada, "disarmedBy", game.bo);
  expect(game.ada).toMatchObject({ isDisarmed: true, inventory: [] });
  game.sim.host.set(game.ada, "isDisarmed", false);
  expect([game.prints, game.ada.disarmedBy]).toEqual([["Cuffed", "Uncuffed"], null]);
});
