import { asFloat, tidy } from "../values/decimal.js";
import type { Player } from "../values/value.js";

/** Draws that a test has fixed. Each is used once, by the next draw of its sort. */
export interface Forced {
  readonly chance?: boolean;
  readonly random?: number;
  readonly coin?: "heads" | "tails";
  /** Whom `Take` picks first, if they are among its players. */
  readonly take?: readonly Player[];
}

/** Every random draw of a script. */
export class Dice {
  /** How many forced draws could not have come by themselves. */
  impossible = 0;
  private readonly coins: boolean[] = [];
  private readonly takes: (readonly Player[])[] = [];
  private readonly chances: boolean[] = [];
  private readonly numbers: number[] = [];

  constructor(private readonly random: () => number) {}

  force({ chance, random, coin, take }: Forced): void {
    if (coin !== undefined) this.coins.push(coin === "tails");
    if (take !== undefined) this.takes.push(take);
    if (chance !== undefined) this.chances.push(chance);
    if (random !== undefined) this.numbers.push(random);
  }

  chance(probability: number): boolean {
    const forced = this.chances.shift();
    if (forced === undefined) return this.random() < probability;
    if (probability === (forced ? 0 : 1)) this.impossible++;
    return forced;
  }

  isTails(): boolean {
    return this.coins.shift() ?? this.random() < 0.5;
  }

  /** At most `count` of the players, in their order. */
  take(players: readonly Player[], count: number): Player[] {
    const first = this.takes
      .shift()
      ?.filter((player) => players.includes(player))
      .slice(0, count);
    if (!first) return this.sample(players, count);
    const rest = this.sample(
      players.filter((player) => !first.includes(player)),
      count - first.length,
    );
    return players.filter((player) => first.includes(player) || rest.includes(player));
  }

  private forcedNumber(min: number, max: number): number | undefined {
    const forced = this.numbers.shift();
    if (forced !== undefined && (forced < min || forced > max)) this.impossible++;
    return forced;
  }

  /** Both ends are included. */
  whole(min: number, max: number): number {
    const forced = this.forcedNumber(min, max);
    return forced === undefined ? min + Math.floor(this.random() * (max - min + 1)) : Math.round(forced);
  }

  real(min: number, max: number): number {
    const drawn =
      this.forcedNumber(min, max) ?? Math.min(max, Math.max(min, asFloat(min + this.random() * (max - min))));
    return tidy(drawn);
  }

  /** Cannot be forced. `undefined` for an empty list. */
  pick<T>(items: readonly T[]): T | undefined {
    return items[this.index(items.length)];
  }

  /** From 0 up to `count`. Cannot be forced. */
  index(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** At most `count` of the items, in their order. Cannot be forced. */
  sample<T>(items: readonly T[], count: number): T[] {
    let wanted = count;
    return items.filter((_, index) => {
      const taken = wanted > 0 && this.random() * (items.length - index) < wanted;
      if (taken) wanted--;
      return taken;
    });
  }
}
