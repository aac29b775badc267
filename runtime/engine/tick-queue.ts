/** Things due on later ticks, in the order they were added. A tick with nothing due costs one failed lookup. */
export class TickQueue<T> {
  private readonly buckets = new Map<number, T[]>();
  // Runs that sleep one after another mostly wake on the same tick.
  private lastTick = -1;
  private lastBucket: T[] = [];

  add(tick: number, item: T): void {
    if (tick !== this.lastTick) {
      let bucket = this.buckets.get(tick);
      if (bucket === undefined) this.buckets.set(tick, (bucket = []));
      this.lastTick = tick;
      this.lastBucket = bucket;
    }
    this.lastBucket.push(item);
  }

  take(tick: number): T[] | undefined {
    const bucket = this.buckets.get(tick);
    if (bucket !== undefined) this.buckets.delete(tick);
    return bucket;
  }

  keepOnly(wanted: (item: T) => boolean): void {
    for (const [tick, bucket] of this.buckets) {
      const kept = bucket.filter(wanted);
      if (kept.length > 0) this.buckets.set(tick, kept);
      else this.buckets.delete(tick);
    }
    this.lastTick = -1;
    this.lastBucket = [];
  }
}
