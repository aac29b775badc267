import { SpatialHash } from "./spatial-hash.js";

const { fround } = Math;

/** As the game works it out, in 32 bits. */
export function distance32(ax: number, ay: number, az: number, bx: number, by: number, bz: number): number {
  const dx = fround(ax - bx);
  const dy = fround(ay - by);
  const dz = fround(az - bz);
  return fround(Math.sqrt(fround(fround(fround(dx * dx) + fround(dy * dy)) + fround(dz * dz))));
}

/** A distance that rounds down to the radius, or underflows to 0, is a little longer in truth. */
const reachOf = (radius: number): number => radius * (1 + 1e-6) + 1e-22;

const MOST_LEVELS = 12;

interface Level {
  readonly radius: number;
  readonly hash: SpatialHash;
}

/**
 * Finds the points near an anchor that no cluster has taken. Where they lie far denser than a cluster can hold, a scan
 * of them all for each anchor would be quadratic, so finer grids are made there and searched from the inside out.
 */
export class Neighbours {
  readonly isTaken: Uint8Array;
  /** What the latest `find` found, in no order. */
  numbers = new Int32Array(256);
  distances = new Float32Array(256);
  private readonly levels: Level[] = [];
  private readonly crowd: number;

  constructor(
    private readonly points: Float32Array,
    radius: number,
    private readonly most: number,
  ) {
    this.isTaken = new Uint8Array(points.length / 3);
    this.crowd = 256 + most * 16;
    this.addLevel(radius, undefined);
  }

  /** Cells twice as wide as the reach keep a query to eight of them. */
  private addLevel(radius: number, chosen: Int32Array | undefined): void {
    this.levels.push({ radius, hash: new SpatialHash(this.points, reachOf(radius) * 2.001, chosen) });
  }

  /** Returns the count. It has all that are within the radius, or else more than `most` with the nearest among them. */
  find(anchor: number): number {
    const { points, levels } = this;
    const x = points[anchor * 3];
    const y = points[anchor * 3 + 1];
    const z = points[anchor * 3 + 2];
    let depth = 0;
    let buckets = levels[0].hash.query(x, y, z, reachOf(levels[0].radius));
    while (
      this.isCrowded(levels[depth], buckets) &&
      (levels[depth + 1] !== undefined || this.refine(levels[depth], buckets))
    ) {
      depth++;
      buckets = levels[depth].hash.query(x, y, z, reachOf(levels[depth].radius));
    }
    for (;;) {
      const count = this.gather(levels[depth], buckets, x, y, z);
      if (depth === 0 || count > this.most) return count;
      depth--;
      buckets = levels[depth].hash.query(x, y, z, reachOf(levels[depth].radius));
    }
  }

  private isCrowded({ hash: { found, ranges } }: Level, buckets: number): boolean {
    let size = 0;
    for (let index = 0; index < buckets; index++) size += ranges[found[index] + 1] - ranges[found[index]];
    return size > this.crowd;
  }

  /** Adds a level whose radius suits the fullest of these buckets. False if there can be no more. */
  private refine({ radius, hash: { found, ranges, slots } }: Level, buckets: number): boolean {
    if (radius === 0 || this.levels.length === MOST_LEVELS) return false;
    const sizeOf = (bucket: number): number => ranges[bucket + 1] - ranges[bucket];
    const fullest = found
      .subarray(0, buckets)
      .reduce((best, bucket) => (sizeOf(bucket) > sizeOf(best) ? bucket : best));
    // A sample's median distance is not misled by a stray point that shares the bucket.
    const step = Math.ceil(sizeOf(fullest) / 32);
    const gaps: number[] = [];
    for (let slot = ranges[fullest]; slot + step < ranges[fullest + 1]; slot += step) {
      const [a, b] = [slot * 4, (slot + step) * 4];
      gaps.push(Math.hypot(slots[a] - slots[b], slots[a + 1] - slots[b + 1], slots[a + 2] - slots[b + 2]));
    }
    const spread = gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 0;
    const left = Int32Array.from(this.isTaken.keys()).filter((number) => this.isTaken[number] === 0);
    // Points in one place make the last level, and it must not hide the others from crowds that are merely dense.
    const isLast = this.levels.length === MOST_LEVELS - 1;
    this.addLevel(isLast ? 0 : fround(Math.min(radius / 3, spread || Infinity, 1e38)), left);
    return true;
  }

  /** Also drops the taken points from the buckets that it scans. */
  private gather({ radius, hash }: Level, buckets: number, x: number, y: number, z: number): number {
    const { found, ranges, slots, numbers } = hash;
    const { isTaken } = this;
    let count = 0;
    for (let index = 0; index < buckets; index++) {
      const bucket = found[index];
      while (ranges[bucket] < ranges[bucket + 1] && isTaken[numbers[ranges[bucket] * 4 + 3]] === 1) ranges[bucket]++;
      const end = ranges[bucket + 1] * 4;
      let kept = ranges[bucket] * 4;
      let coincident = 0;
      let slot = kept;
      // Ties go to the earliest, so once enough lie on the anchor itself the rest of the bucket cannot matter.
      for (; slot < end && (coincident <= this.most || kept !== slot); slot += 4) {
        const number = numbers[slot + 3];
        if (isTaken[number] === 1) continue;
        const distance = distance32(slots[slot], slots[slot + 1], slots[slot + 2], x, y, z);
        if (distance <= radius) {
          if (count === this.numbers.length) this.grow();
          this.numbers[count] = number;
          this.distances[count++] = distance;
          if (distance === 0) coincident++;
        }
        if (kept !== slot) for (let word = 0; word < 4; word++) numbers[kept + word] = numbers[slot + word];
        kept += 4;
      }
      if (slot === end) ranges[bucket + 1] = kept >> 2;
    }
    return count;
  }

  private grow(): void {
    const { numbers, distances } = this;
    (this.numbers = new Int32Array(numbers.length * 2)).set(numbers);
    (this.distances = new Float32Array(numbers.length * 2)).set(distances);
  }
}
