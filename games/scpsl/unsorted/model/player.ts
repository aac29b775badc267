import type { Player, Reference } from "../../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../../runtime/values/vector.js";
import type { Enum } from "../../enums.js";
import type { Room } from "./facility.js";
import type { AmmoItemType, FirearmItem, Item } from "./item.js";
import type { Role, RoleType } from "./role.js";

/**
 * Scripts read these fields directly, and change them through the host. They keep the lists and maps, so replace one
 * instead of changing it. Durations are milliseconds.
 */
export interface PlayerFields {
  readonly userId: string;
  readonly playerId: number;
  readonly ipAddress: string;
  /** False once they have left. */
  readonly isConnected: boolean;
  readonly isNpc: boolean;
  readonly displayName: string;
  readonly customInfo: string;
  /** What others see when they look at them. */
  readonly shownInfo: readonly Enum<"PlayerInfoArea">[];
  readonly groupName: string;
  readonly groupColor: string;
  readonly permissions: readonly string[];
  readonly hasRemoteAdminAccess: boolean;
  readonly isGlobalModerator: boolean;
  readonly isNorthwoodStaff: boolean;

  readonly role: RoleType;
  readonly team: Enum<"Team">;
  readonly roleRef: Role;
  readonly customRole: Reference | null;
  /** Changes with every role change, and is never used again. */
  readonly lifeId: number;
  /** -1 and empty outside the Foundation's forces. */
  readonly unitId: number;
  readonly unit: string;
  /** Whom they watch while dead. */
  readonly spectating: Player | null;

  /** May be set above `maxHealth`. */
  readonly health: number;
  readonly maxHealth: number;
  readonly artificialHealth: number;
  readonly maxArtificialHealth: number;
  readonly humeShield: number;
  readonly maxHumeShield: number;
  /** For each second. */
  readonly humeShieldRegenRate: number;
  readonly humeShieldRegenCooldown: number;
  /** From 0 to 1. */
  readonly stamina: number;
  /** The active ones. */
  readonly effects: readonly Effect[];

  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly velocity: Vector3;
  readonly scale: Vector3;
  /** Down is a negative `y`. */
  readonly gravity: Vector3;
  readonly room: Room | null;
  readonly movementState: "None" | "Crouching" | "Sneaking" | "Walking" | "Sprinting";
  readonly isJumping: boolean;
  readonly isGrounded: boolean;

  readonly inventory: readonly Item[];
  readonly heldItem: Item | null;
  /** Spare rounds. A type that they have none of is absent. */
  readonly ammo: ReadonlyMap<AmmoItemType, number>;
  /** Limits that scripts have set in place of those of their armour. */
  readonly ammoLimits: ReadonlyMap<AmmoItemType, number>;
  readonly isDisarmed: boolean;
  readonly disarmedBy: Player | null;

  readonly isMuted: boolean;
  readonly isIntercomMuted: boolean;
  /** Everybody hears them, wherever they are. */
  readonly isOnGlobalIntercom: boolean;
  readonly isSpeaking: boolean;
  readonly isTransmitting: boolean;
  readonly isBypassEnabled: boolean;
  readonly isGodModeEnabled: boolean;
  readonly isNoclipEnabled: boolean;
  readonly isSpectatable: boolean;
  readonly emotion: Enum<"EmotionPresetType">;

  /** These four are -1 for all but SCP-079. */
  readonly experience: number;
  readonly accessTier: number;
  readonly auxiliaryPower: number;
  readonly maxAuxiliaryPower: number;
  /** The targets of an SCP-096, or the observers of an SCP-173. */
  readonly watchers: readonly Player[];
}

export interface Effect {
  readonly kind: "Effect";
  readonly name: Enum<"EffectType">;
  readonly refName: string;
  readonly player: Player;
  /** 0 once it is over. */
  readonly intensity: number;
  /** Milliseconds. Both are 0 for an effect without an end. */
  readonly duration: number;
  readonly timeLeft: number;
}

export interface DamageHandler {
  readonly kind: "DamageHandler";
  /** The game's class, which tells the sort of damage: `ExplosionDamageHandler`. */
  readonly refName: string;
  /** -1 kills whatever the health. */
  readonly damage: number;
  readonly reason: string;
  readonly hitbox: "Body" | "Limb" | "Headshot";
  readonly attacker: Player | null;
  readonly firearm: FirearmItem | null;
}

export interface Ragdoll {
  readonly kind: "Ragdoll";
  readonly serial: number;
  readonly role: RoleType;
  readonly nickname: string;
  readonly damageHandler: DamageHandler;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly scale: Vector3;
  /** An SCP-049-2 has eaten from it. */
  readonly isConsumed: boolean;
  readonly isDestroyed: boolean;
}

export interface UserGroup {
  readonly kind: "UserGroup";
  readonly name: string;
}

export interface PlayerEntities {
  Player: Player;
  Role: Role;
  Effect: Effect;
  DamageHandler: DamageHandler;
  Ragdoll: Ragdoll;
  UserGroup: UserGroup;
}

export function findEffect(player: Player, name: Enum<"EffectType">): Effect | undefined {
  return player.effects.find((effect) => effect.name === name);
}
