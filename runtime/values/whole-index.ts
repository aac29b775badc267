import { ABSENT, Field, type EntryList } from "./entry-list.js";
import type { Value } from "./value.js";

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

  private search(key: number, first: number): number {
    const { entries } = this;
    let position = first;
    while (position !== ABSENT && entries.get(position, Field.Key) !== key)
      position = entries.get(position, Field.Next) as number;
    return position;
  }

  positionOf(key: number): number {
    return this.search(key, this.heads[this.bucketOf(key)]);
  }

  /** Puts an entry on the list. False, and nothing changes, if the key is there already. */
  add(key: number, value: Value): boolean {
    const { entries, heads } = this;
    const bucket = this.bucketOf(key);
    if (this.search(key, heads[bucket]) !== ABSENT) return false;
    entries.push(key, value, heads[bucket]);
    heads[bucket] = entries.length - 1;
    if (entries.length > heads.length) this.grow();
    return true;
  }

  /** Takes the entry out of its bucket. */
  unlink(key: number, position: number): void {
    const { entries, heads } = this;
    const bucket = this.bucketOf(key);
    const next = entries.get(position, Field.Next) as number;
    let before = heads[bucket];
    if (before === position) heads[bucket] = next;
    else {
      while (entries.get(before, Field.Next) !== position) before = entries.get(before, Field.Next) as number;
      entries.set(before, Field.Next, next);
    }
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
