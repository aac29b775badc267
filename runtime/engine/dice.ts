import { asFloat, tidy } from "../values/decimal.js";

/** Draws that a test has fixed. Each is used once, by the next draw of its sort. */
export interface Forced {
  readonly chance?: boolean;
  readonly random?: number;
}

/** Every random draw of a script. */
export class Dice {
  private readonly chances: boolean[] = [];
  private readonly numbers: number[] = [];

  constructor(private readonly random: () => number) {}

  force({ chance, random }: Forced): void {
    if (chance !== undefined) this.chances.push(chance);
    if (random !== undefined) this.numbers.push(random);
  }

  chance(probability: number): boolean {
    return this.chances.shift() ?? this.random() < probability;
  }

  /** Both ends are included. */
  whole(min: number, max: number): number {
    const forced = this.numbers.shift();
    return forced === undefined ? min + Math.floor(this.random() * (max - min + 1)) : Math.round(forced);
  }

  real(min: number, max: number): number {
    const drawn = this.numbers.shift() ?? Math.min(max, Math.max(min, asFloat(min + this.random() * (max - min))));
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
