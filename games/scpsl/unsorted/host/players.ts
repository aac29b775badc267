import type { Player } from "../../../../runtime/values/value.js";
import type { Vector3 } from "../../../../runtime/values/vector.js";
import type { Enum } from "../../enums.js";
import type { DamageHandler, Ragdoll } from "../model/player.js";
import type { RoleType, SpawnFlags } from "../model/role.js";

export interface Damage {
  readonly amount: number;
  readonly attacker?: Player;
  readonly reason?: string;
  /** The class of the damage handler. Without it, that follows from the attacker and what they hold. */
  readonly refName?: string;
}

export interface DamageRule {
  readonly id: string | undefined;
  /** Whether it is for the damage that these players deal, or that they take. */
  readonly side: "attacker" | "receiver";
  readonly multiplier: number;
  /** Asked at each hit. */
  players(): readonly Player[];
}

export interface ArtificialHealth {
  readonly amount: number;
  readonly limit: number;
  /** Lost each second, once `sustain` has passed. */
  readonly decay: number;
  readonly sustain: number;
  /** The share of each hit that it absorbs. */
  readonly efficacy: number;
  readonly isPersistent: boolean;
}

export interface HumeShield {
  readonly amount: number;
  readonly limit: number;
  /** Gained each second, once `regenCooldown` has passed since the last hit. */
  readonly regenRate: number;
  readonly regenCooldown: number;
}

/** A text in place of the handler is the cause of death. */
export type NewRagdoll = Pick<Ragdoll, "role" | "nickname" | "position" | "rotation" | "scale"> & {
  readonly damageHandler: DamageHandler | string;
};

/** Durations are milliseconds. Nothing is done to a player who has left. */
export interface PlayerHost {
  /** Up to their maximum. */
  heal(player: Player, amount: number): void;
  /** Heals `rate` each second. Several run side by side. */
  regenerate(player: Player, rate: number, ms: number): void;
  /** Adds to what they have, up to the limit. */
  addArtificialHealth(player: Player, added: ArtificialHealth): void;
  /** Replaces the shield and the way it recharges. */
  setHumeShield(player: Player, shield: HumeShield): void;
  /** From 0 to 1. With `pausesRecovery`, it starts to come back later, as after a sprint. */
  setStamina(player: Player, stamina: number, pausesRecovery: boolean): void;
  /** Through damage rules and shields. It may kill. */
  damage(player: Player, damage: Damage): void;
  /** Whatever their health and shields. `refName` is the class of the damage handler. */
  kill(player: Player, reason: string, refName?: string): void;
  /** It lasts until it is removed or the round restarts. */
  addDamageRule(rule: DamageRule): void;
  /** Those with this id, or all. */
  removeDamageRules(id: string | undefined): void;
  /** A grenade's blast, at once. */
  explode(position: Vector3, attacker?: Player): void;
  /** 0 ms has no end, and intensity 0 removes it. With `addsTime`, the time that an active one has left is kept. */
  setEffect(player: Player, name: Enum<"EffectType">, intensity: number, ms: number, addsTime: boolean): void;

  /** The flags say whether they get the role's loadout and go to its spawn point. */
  setRole(player: Player, role: RoleType, reason: Enum<"RoleChangeReason">, flags: SpawnFlags): void;
  /** Makes them look like another role to `viewers`. */
  setAppearance(player: Player, role: RoleType, viewers: readonly Player[]): void;
  /** Only the living move. */
  teleport(player: Player, position: Vector3): void;
  /** `strength` is the upward speed in metres a second. */
  jump(player: Player, strength: number): void;
  /** The cross that shows a hit. */
  showHitMarker(player: Player, size: number, playsAudio: boolean, type: Enum<"HitmarkerType">): void;
  /** A line in their own console. */
  consoleMessage(player: Player, text: string, color: string): void;

  /** Disconnects them. */
  kick(player: Player, reason: string): void;
  /** Disconnects them and keeps them out. */
  ban(player: Player, ms: number, reason: string): void;
  /** A mute that is not permanent ends with the round. */
  mute(player: Player, isPermanent: boolean): void;
  /** Without `revokesPermanent`, a permanent mute is back next round. */
  unmute(player: Player, revokesPermanent: boolean): void;
  /** Joins a player that nobody controls. */
  addDummy(name: string): Player;
  /** Makes a dummy leave. */
  removeDummy(dummy: Player): void;

  /** The bodies on the map. */
  ragdolls(): readonly Ragdoll[];
  /** A body that was nobody's. */
  spawnRagdoll(ragdoll: NewRagdoll): void;
  /** Takes these bodies off the map. */
  destroyRagdolls(ragdolls: readonly Ragdoll[]): void;
}
