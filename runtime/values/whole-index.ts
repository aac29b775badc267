export const ABSENT = -1;

/**
 * A hash table from 32-bit whole numbers to positions, which are handed out in order from 0. Keys that are close land
 * close together, so on a large table it misses the cache far less often than a `Map`.
 */
export class WholeIndex {
  /** The newest position in each bucket. There is an odd number of them, so that round keys spread too. */
  private heads = new Int32Array(7).fill(ABSENT);
  /** For each position, its key and the next position in its bucket. */
  private links = new Int32Array(16);

  private bucketOf(key: number): number {
    return (key & 0x7fffffff) % this.heads.length;
  }

  get(key: number): number {
    const { links } = this;
    let position = this.heads[this.bucketOf(key)];
    while (position !== ABSENT && links[position * 2] !== key) position = links[position * 2 + 1];
    return position;
  }

  /** The key must be new. */
  add(key: number, position: number): void {
    while (position * 2 >= this.links.length) this.grow();
    this.links[position * 2] = key;
    this.link(position);
  }

  /** The key must be there. */
  delete(key: number): void {
    const { heads, links } = this;
    const [bucket, position] = [this.bucketOf(key), this.get(key)];
    let before = heads[bucket];
    if (before === position) heads[bucket] = links[position * 2 + 1];
    else {
      while (links[before * 2 + 1] !== position) before = links[before * 2 + 1];
      links[before * 2 + 1] = links[position * 2 + 1];
    }
  }

  private link(position: number): void {
    const bucket = this.bucketOf(this.links[position * 2]);
    this.links[position * 2 + 1] = this.heads[bucket];
    this.heads[bucket] = position;
  }

  private grow(): void {
    const { heads, links } = this;
    (this.links = new Int32Array(links.length * 4)).set(links);
    this.heads = new Int32Array(links.length * 2 - 1).fill(ABSENT);
    for (let bucket = 0; bucket < heads.length; bucket++) {
      for (let position = heads[bucket]; position !== ABSENT; position = links[position * 2 + 1]) this.link(position);
    }
  }
}
