import type { Player } from "../../../runtime/values/value.js";
import type { FirearmItem } from "../items/model.js";
import type { RoleHealth } from "./role-health.js";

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

export interface HealthEntities {
  DamageHandler: DamageHandler;
}

/** This feature's part of a player. A role change resets all of it. */
export interface HealthFields {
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
}

export function startingHealthFields(role: RoleHealth, given: Partial<HealthFields> = {}): HealthFields {
  const { maxHumeShield } = role;
  // Health that is given above the role's maximum raises that.
  const { maxHealth = Math.max(role.maxHealth, given.health ?? 0) } = given;
  return {
    health: maxHealth,
    maxHealth,
    artificialHealth: 0,
    maxArtificialHealth: 75,
    humeShield: maxHumeShield,
    maxHumeShield,
    humeShieldRegenRate: maxHumeShield > 0 ? 20 : 0,
    humeShieldRegenCooldown: maxHumeShield > 0 ? 10_000 : 0,
    stamina: 1,
  };
}
