const bitsOf = new Float32Array(1);
const asBits = new Int32Array(bitsOf.buffer);

/**
 * Points sorted into buckets by the cell of a grid that they lie in. Cells that share a bucket are not told apart,
 * so a query gives every point in reach and some others. Within a bucket, points keep the order in which they came.
 */
export class SpatialHash {
  /** x, y, z and the point's number, for each slot. `numbers` sees the same memory as whole numbers. */
  readonly slots: Float32Array;
  readonly numbers: Int32Array;
  /** The first slot of each bucket and the one after its last, side by side. A user may narrow a range. */
  readonly ranges: Int32Array;
  /** The buckets of the latest query, as indexes into `ranges`. */
  found = new Int32Array(64);

  private readonly mask: number;
  private readonly perUnit: number;
  /** From here on neighbouring floats are many cells apart, so a coordinate is a cell of its own. */
  private readonly far: number;
  private readonly bounds = new Float64Array([Infinity, -Infinity, Infinity, -Infinity, Infinity, -Infinity]);
  private readonly span = new Float64Array(6);
  /** For each bucket, the last wide query that found it. */
  private seen: Int32Array | undefined;
  private queries = 0;

  /** `points` has three coordinates for each number. `chosen` lists the numbers to take, if not all. */
  constructor(points: Float32Array, cellSize: number, chosen?: Int32Array) {
    const count = chosen ? chosen.length : points.length / 3;
    const size = Math.min(Math.max(cellSize, 1e-21), 1e39);
    this.perUnit = 1 / size;
    this.far = size * 2 ** 28;
    this.mask = 2 ** Math.ceil(Math.log2(Math.max(2, count))) - 1;
    this.slots = new Float32Array(count * 4);
    this.numbers = new Int32Array(this.slots.buffer);
    this.ranges = new Int32Array((this.mask + 1) * 2);
    this.fill(points, count, chosen);
  }

  /** A counting sort by bucket. */
  private fill(points: Float32Array, count: number, chosen: Int32Array | undefined): void {
    const { ranges, slots, numbers, bounds } = this;
    const buckets = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      const at = (chosen ? chosen[index] : index) * 3;
      for (let axis = 0; axis < 3; axis++) {
        if (points[at + axis] < bounds[axis * 2]) bounds[axis * 2] = points[at + axis];
        if (points[at + axis] > bounds[axis * 2 + 1]) bounds[axis * 2 + 1] = points[at + axis];
      }
      buckets[index] = this.bucketOf(this.cellOf(points[at]), this.cellOf(points[at + 1]), this.cellOf(points[at + 2]));
    }
    for (let index = 0; index < count; index++) ranges[buckets[index] + 1]++;
    for (let bucket = 0, start = 0; bucket < ranges.length; bucket += 2) {
      const size = ranges[bucket + 1];
      ranges[bucket] = ranges[bucket + 1] = start;
      start += size;
    }
    for (let index = 0; index < count; index++) {
      const number = chosen ? chosen[index] : index;
      const slot = ranges[buckets[index] + 1]++ * 4;
      slots[slot] = points[number * 3];
      slots[slot + 1] = points[number * 3 + 1];
      slots[slot + 2] = points[number * 3 + 2];
      numbers[slot + 3] = number;
    }
  }

  private cellOf(coordinate: number): number {
    if (Math.abs(coordinate) < this.far) return Math.floor(coordinate * this.perUnit) | 0;
    bitsOf[0] = coordinate;
    return asBits[0];
  }

  /** Cells that are neighbours along x get neighbouring buckets, which share a cache line. */
  private bucketOf(x: number, y: number, z: number): number {
    const mixed = Math.imul(y, 0x9e3779b1) ^ Math.imul(z, 0x85ebca6b) ^ Math.imul(x >> 16, 0xc2b2ae35);
    return ((x + (mixed ^ (mixed >>> 15))) & this.mask) << 1;
  }

  /** Finds the buckets that may hold a point within `reach` along each axis, and returns how many it put in `found`. */
  query(x: number, y: number, z: number, reach: number): number {
    const cells = this.spanAxis(0, x, reach) * this.spanAxis(1, y, reach) * this.spanAxis(2, z, reach);
    // No cells along one axis and endless ones along another multiply to NaN.
    if (!(cells > 0)) return 0;
    if (cells > this.mask) return this.findAll();
    if (cells > this.found.length) this.found = new Int32Array(cells);
    const { span, found, ranges } = this;
    const seen = cells > 8 ? (this.seen ??= new Int32Array(ranges.length >> 1)) : undefined;
    const stamp = ++this.queries;
    let count = 0;
    for (let cellZ = span[4]; cellZ <= span[5]; cellZ++) {
      for (let cellY = span[2]; cellY <= span[3]; cellY++) {
        for (let cellX = span[0]; cellX <= span[1]; cellX++) {
          const bucket = this.bucketOf(cellX | 0, cellY | 0, cellZ | 0);
          if (ranges[bucket] === ranges[bucket + 1]) continue;
          let isNew = seen === undefined || seen[bucket >> 1] !== stamp;
          if (seen !== undefined) seen[bucket >> 1] = stamp;
          else for (let earlier = 0; earlier < count; earlier++) isNew &&= found[earlier] !== bucket;
          if (isNew) found[count++] = bucket;
        }
      }
    }
    return count;
  }

  /** Notes the first and last cell along an axis, and returns how many that is. */
  private spanAxis(axis: number, centre: number, reach: number): number {
    const low = Math.max(centre - reach, this.bounds[axis * 2]);
    const high = Math.min(centre + reach, this.bounds[axis * 2 + 1]);
    if (!(low <= high)) return 0;
    const isFar = Math.max(-low, high) >= this.far;
    if (isFar && Math.fround(low) !== Math.fround(high)) return Infinity;
    this.span[axis * 2] = this.cellOf(isFar ? Math.fround(low) : low);
    this.span[axis * 2 + 1] = isFar ? this.span[axis * 2] : this.cellOf(high);
    return this.span[axis * 2 + 1] - this.span[axis * 2] + 1;
  }

  private findAll(): number {
    const { ranges } = this;
    if (this.found.length < ranges.length >> 1) this.found = new Int32Array(ranges.length >> 1);
    let count = 0;
    for (let bucket = 0; bucket < ranges.length; bucket += 2)
      if (ranges[bucket] < ranges[bucket + 1]) this.found[count++] = bucket;
    return count;
  }

  /** Calls `visit` with the number of each point that `query` finds. */
  forEachNear(x: number, y: number, z: number, reach: number, visit: (number: number) => void): void {
    for (let index = 0, count = this.query(x, y, z, reach); index < count; index++) {
      const bucket = this.found[index];
      for (let slot = this.ranges[bucket]; slot < this.ranges[bucket + 1]; slot++) visit(this.numbers[slot * 4 + 3]);
    }
  }
}
