import type { Timer } from "../../../runtime/engine/clock.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";

export type Body = Mutable<Player>;

export function isAlive(player: Player): boolean {
  return player.isConnected && player.team !== "Dead";
}

/** SCP-079 is alive, but has no health and cannot move. */
export function hasBody(player: Player): boolean {
  return isAlive(player) && player.role !== "Scp079";
}

/** A test for after an event: whether no handler has changed the player's role or made them leave. */
export function sameLife(player: Player): () => boolean {
  const { lifeId } = player;
  return () => player.lifeId === lifeId && player.isConnected;
}

/** Timers that end with a player's role. Each replaces the player's earlier one with the same key. */
export class LifeTimers {
  private readonly timers = new WeakMap<Player, Map<unknown, Timer>>();

  constructor(private readonly world: World) {}

  after(player: Player, key: unknown, ms: number, action: () => void): void {
    this.cancel(player, key);
    const own = this.timers.get(player) ?? new Map<unknown, Timer>();
    const fire = (): void => {
      own.delete(key);
      action();
    };
    this.timers.set(player, own.set(key, this.world.after(ms, fire, { background: true })));
  }

  /** Takes a step at the end of each second that follows `delay`, until one returns false. */
  eachSecond(player: Player, key: unknown, delay: number, step: () => boolean): void {
    this.after(player, key, delay + 1000, () => {
      const goesOn = step();
      if (goesOn) this.eachSecond(player, key, 0, step);
    });
  }

  cancel(player: Player, key: unknown): void {
    const own = this.timers.get(player);
    own?.get(key)?.cancel();
    own?.delete(key);
  }

  cancelAll(player: Player): void {
    this.timers.get(player)?.forEach((timer) => timer.cancel());
    this.timers.delete(player);
  }
}
