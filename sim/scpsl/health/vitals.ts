import type { ArtificialHealth, HumeShield } from "../../../games/scpsl/health/model.js";
import { add, multiply, subtract } from "../../../runtime/values/decimal.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { hasBody, LifeTimers, type Body } from "../players/life.js";

const STAMINA_PER_SECOND = 0.1;
const STAMINA_PAUSE = 1000;

/** Never past `limit`, though what is already past it stays. */
function raised(value: number, amount: number, limit: number): number {
  return Math.max(value, amount >= limit ? limit : Math.min(limit, add(value, amount)));
}

/** Health, the two shields in front of it, and stamina. */
export class Vitals {
  private readonly timers: LifeTimers;
  private readonly efficacies = new WeakMap<Player, number>();

  constructor(private readonly world: World) {
    this.timers = world.part(LifeTimers);
  }

  heal(player: Body, amount: number): void {
    if (!hasBody(player)) return;
    const before = player.health;
    player.health = raised(before, amount, player.maxHealth);
    this.world.record("heal", { player: player.name, amount: subtract(player.health, before), health: player.health });
  }

  regenerate(player: Body, rate: number, ms: number): void {
    if (!hasBody(player)) return;
    this.world.record("regenerate", { player: player.name, rate, duration: ms / 1000 });
    const process = Symbol();
    const next = (left: number): void => {
      if (left <= 0) return;
      const step = Math.min(1000, left);
      this.timers.after(player, process, step, () => {
        player.health = raised(player.health, multiply(rate, step / 1000), player.maxHealth);
        next(subtract(left, step));
      });
    };
    next(ms);
  }

  /** The game keeps each dose apart. Here they are one pool, on the terms of the latest. */
  addArtificialHealth(player: Body, { amount, limit, decay, sustain, efficacy }: ArtificialHealth): void {
    if (!hasBody(player)) return;
    if (amount < 0) {
      player.artificialHealth = Math.max(0, add(player.artificialHealth, amount));
      return this.world.record("artificialHealth", { player: player.name, amount: player.artificialHealth });
    }
    player.artificialHealth = raised(player.artificialHealth, amount, limit);
    player.maxArtificialHealth = Math.max(limit, player.artificialHealth);
    this.world.record("artificialHealth", { player: player.name, amount: player.artificialHealth, decay, efficacy });
    this.efficacies.set(player, efficacy);
    this.timers.eachSecond(player, "decay", sustain, () => {
      const left = player.artificialHealth;
      player.artificialHealth = decay < 0 ? raised(left, -decay, limit) : Math.max(0, subtract(left, decay));
      // What grows must go on at its limit too, to make up for later hits.
      return decay < 0 || (decay > 0 && player.artificialHealth > 0);
    });
  }

  /** Artificial health that was set directly absorbs everything and does not decay. */
  steadyArtificialHealth(player: Player): void {
    this.efficacies.delete(player);
    this.timers.cancel(player, "decay");
  }

  setHumeShield(player: Body, { amount, limit, regenRate, regenCooldown }: HumeShield): void {
    if (!hasBody(player)) return;
    player.humeShield = amount;
    player.maxHumeShield = limit;
    player.humeShieldRegenRate = regenRate;
    player.humeShieldRegenCooldown = regenCooldown;
    this.world.record("humeShield", { player: player.name, amount, limit });
    this.recharge(player);
  }

  /** Starts the Hume shield's cooldown afresh. */
  recharge(player: Body): void {
    const isDue = (): boolean => player.humeShieldRegenRate > 0 && player.humeShield < player.maxHumeShield;
    if (!isDue()) return;
    this.timers.eachSecond(player, "recharge", player.humeShieldRegenCooldown, () => {
      player.humeShield = raised(player.humeShield, player.humeShieldRegenRate, player.maxHumeShield);
      return isDue();
    });
  }

  setStamina(player: Body, stamina: number, pausesRecovery: boolean): void {
    if (!hasBody(player)) return;
    player.stamina = Math.min(1, Math.max(0, stamina));
    this.world.record("stamina", { player: player.name, stamina: player.stamina });
    this.timers.eachSecond(player, "stamina", pausesRecovery ? STAMINA_PAUSE : 0, () => {
      player.stamina = raised(player.stamina, STAMINA_PER_SECOND, 1);
      return player.stamina < 1;
    });
  }

  /** Artificial health takes its share, then the Hume shield, and health the rest. True if no health is left. */
  absorb(player: Body, damage: number): boolean {
    const artificial = Math.min(player.artificialHealth, multiply(damage, this.efficacies.get(player) ?? 1));
    const past = subtract(damage, artificial);
    const shielded = Math.min(player.humeShield, past);
    player.artificialHealth = subtract(player.artificialHealth, artificial);
    player.humeShield = subtract(player.humeShield, shielded);
    player.health = Math.max(0, subtract(player.health, subtract(past, shielded)));
    this.recharge(player);
    return player.health === 0;
  }
}
