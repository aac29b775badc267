import type { Player } from "../../../runtime/values/value.js";
import type { ArtificialHealth, Damage, DamageRule, HumeShield } from "./model.js";

/** Durations are milliseconds. Nothing is done to a player who has left. */
export interface HealthHost {
  /** Up to their maximum. */
  heal(player: Player, amount: number): void;
  /** Heals `rate` each second. Several run side by side. */
  regenerate(player: Player, rate: number, ms: number): void;
  /** Adds to what they have, up to the limit. A negative amount only takes away. */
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
}
