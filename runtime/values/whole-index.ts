import { ABSENT, Field, type EntryList } from "./entry-list.js";
import type { Value } from "./value.js";

export const CROWDED = -2;
const LONGEST_SEARCH = 24;

export const isWhole = (key: Value | undefined): key is number => typeof key === "number" && (key | 0) === key;

/**
 * A hash table over those entries of a list whose keys are 32-bit whole numbers. Keys that are close land close
 * together, so on a large table it misses the cache far less often than a `Map`.
 */
export class WholeIndex {
  /** The newest position in each bucket. There is an odd number of them, so that round keys spread too. */
  private heads = new Int32Array(7).fill(ABSENT);

  constructor(private readonly entries: EntryList) {}

  private bucketOf(key: number): number {
    return (key & 0x7fffffff) % this.heads.length;
  }

  /** `CROWDED` if the search took too long, which only keys chosen to share a bucket bring about. */
  positionOf(key: number): number {
    const { entries } = this;
    let position = this.heads[this.bucketOf(key)];
    for (let steps = 0; position !== ABSENT && entries.get(position, Field.Key) !== key; steps++) {
      if (steps === LONGEST_SEARCH) return CROWDED;
      position = entries.get(position, Field.Next) as number;
    }
    return position;
  }

  /** Puts the list's newest entry into its bucket. */
  link(key: number, position: number): void {
    const { entries, heads } = this;
    const bucket = this.bucketOf(key);
    entries.set(position, Field.Next, heads[bucket]);
    heads[bucket] = position;
    if (entries.length > heads.length) this.grow();
  }

  private grow(): void {
    const { entries } = this;
    const heads = (this.heads = new Int32Array(entries.length * 4 - 1).fill(ABSENT));
    for (let position = 0; position < entries.length; position++) {
      const key = entries.get(position, Field.Key);
      if (!isWhole(key)) continue;
      const bucket = this.bucketOf(key);
      entries.set(position, Field.Next, heads[bucket]);
      heads[bucket] = position;
    }
  }
}
