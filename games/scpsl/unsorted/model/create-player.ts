import type { Player } from "../../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../../runtime/values/vector.js";
import { ENUMS } from "../../enums.js";
import { createRole } from "./role.js";

const GRAVITY = new Vector3(0, -19.6, 0);
const NO_AMMO: Player["ammo"] = new Map();

export function steamId(serial: number): string {
  return `76561198${String(serial).padStart(9, "0")}@steam`;
}

/**
 * A complete player, for a host of your own: a Class-D unless `overrides` says otherwise. Team, health and shield
 * follow the role, and the user id follows `playerId`.
 */
export function createPlayer(name: string, overrides: Partial<Player> = {}): Player {
  const { playerId = 2, roleRef = createRole(overrides.role ?? "ClassD") } = overrides;
  const { roleTypeId: role, team, maxHumeShield } = roleRef;
  const { maxHealth = Math.max(roleRef.maxHealth, overrides.health ?? 0) } = overrides;
  const isComputer = role === "Scp079";
  const hasBody = team !== "Dead" && !isComputer;
  // One literal, so that every player has the same hidden class.
  const player: Player = {
    kind: "Player",
    name,
    userId: steamId(playerId),
    playerId,
    ipAddress: `192.0.2.${playerId % 256}`,
    isConnected: true,
    isNpc: false,
    displayName: name,
    customInfo: "",
    shownInfo: ENUMS.PlayerInfoArea,
    groupName: "",
    groupColor: "default",
    permissions: [],
    hasRemoteAdminAccess: false,
    isGlobalModerator: false,
    isNorthwoodStaff: false,
    role,
    team,
    roleRef,
    customRole: null,
    lifeId: playerId,
    unitId: -1,
    unit: "",
    spectating: null,
    health: maxHealth,
    maxHealth,
    artificialHealth: 0,
    maxArtificialHealth: 75,
    humeShield: maxHumeShield,
    maxHumeShield,
    humeShieldRegenRate: maxHumeShield > 0 ? 20 : 0,
    humeShieldRegenCooldown: maxHumeShield > 0 ? 10_000 : 0,
    stamina: 1,
    effects: [],
    position: Vector3.zero,
    rotation: Quaternion.none,
    velocity: Vector3.zero,
    scale: Vector3.one,
    gravity: GRAVITY,
    room: null,
    movementState: hasBody ? "Walking" : "None",
    isJumping: false,
    isGrounded: hasBody,
    inventory: [],
    heldItem: null,
    ammo: NO_AMMO,
    ammoLimits: NO_AMMO,
    isDisarmed: false,
    disarmedBy: null,
    isMuted: false,
    isIntercomMuted: false,
    isOnGlobalIntercom: false,
    isSpeaking: false,
    isTransmitting: false,
    isBypassEnabled: false,
    isGodModeEnabled: false,
    isNoclipEnabled: false,
    isSpectatable: true,
    emotion: "Neutral",
    experience: isComputer ? 0 : -1,
    accessTier: isComputer ? 1 : -1,
    auxiliaryPower: isComputer ? 100 : -1,
    maxAuxiliaryPower: isComputer ? 100 : -1,
    watchers: [],
  };
  return Object.assign(
    player,
    Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  );
}

/** The server's own player, which stands as the issuer of what no player did. */
export const SERVER: Player = createPlayer("Dedicated Server", {
  playerId: 1,
  userId: "ID_Dedicated",
  role: "None",
  isConnected: false,
});
