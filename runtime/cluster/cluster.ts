// MEROptimizer's greedy clustering. From the point nearest the mean outwards, each point that is still free anchors
// a cluster and takes the free points near it.
import { distance32, Neighbours } from "./neighbours.js";
import { orderOf, sortByKey } from "./sort.js";

const { fround } = Math;

export interface Clusters {
  readonly count: number;
  /** Cluster `c` has the members from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
  /** Indexes of points. Each cluster's are in the order of sending, lowest first. */
  readonly members: Int32Array;
  /** x, y and z of each cluster. */
  readonly centers: Float32Array;
}

/** The points' indexes, nearest to their mean first. */
export function rankByDistanceToMean(positions: Float32Array): Int32Array {
  const count = positions.length / 3;
  let [x, y, z] = [0, 0, 0];
  for (let at = 0; at < positions.length; at += 3) {
    x = fround(x + positions[at]);
    y = fround(y + positions[at + 1]);
    z = fround(z + positions[at + 2]);
  }
  [x, y, z] = [fround(x / count), fround(y / count), fround(z / count)];
  const distances = new Float32Array(count);
  for (let index = 0; index < count; index++) {
    distances[index] = distance32(positions[index * 3], positions[index * 3 + 1], positions[index * 3 + 2], x, y, z);
  }
  return orderOf(distances);
}

/** `positions` has x, y and z of each point. A cap of 0, or a negative distance, gives each a cluster of its own. */
export function clusterPoints(positions: Float32Array, maxDistance: number, maxMembers: number): Clusters {
  const order = rankByDistanceToMean(positions);
  // From here on a point's number is its rank, so that ties are settled by comparing numbers.
  const ranked = new Float32Array(positions.length);
  for (let rank = 0; rank < order.length; rank++) {
    for (let axis = 0; axis < 3; axis++) ranked[rank * 3 + axis] = positions[order[rank] * 3 + axis];
  }
  const most = maxDistance < 0 ? 1 : Math.max(1, maxMembers);
  const neighbours = new Neighbours(ranked, most === 1 ? 0 : fround(maxDistance), most);
  const starts = new Int32Array(order.length + 1);
  const members = new Int32Array(order.length);
  const centers = new Float32Array(positions.length);
  let count = 0;
  for (let anchor = 0; anchor < order.length; anchor++) {
    if (neighbours.isTaken[anchor] === 1) continue;
    const size = choose(neighbours, neighbours.find(anchor), most, ranked);
    const { numbers, isTaken } = neighbours;
    for (let index = 0; index < size; index++) {
      isTaken[numbers[index]] = 1;
      members[starts[count] + index] = order[numbers[index]];
    }
    for (let axis = 0; axis < 3; axis++) centers[count * 3 + axis] = meanOf(ranked, numbers, size, axis);
    starts[count + 1] = starts[count++] + size;
  }
  return { count, starts: starts.slice(0, count + 1), members, centers: centers.slice(0, count * 3) };
}

/** Puts the members first among the candidates, in the order of sending, and returns how many they are. */
function choose({ numbers, distances }: Neighbours, found: number, most: number, points: Float32Array): number {
  if (found === 1) return 1;
  if (found > most) sortByKey(numbers, distances, keepNearest(numbers, distances, found, most));
  else sortByKey(distances, numbers, found);
  const size = Math.min(found, most);
  for (let index = 0; index < size; index++) distances[index] = points[numbers[index] * 3 + 1];
  sortByKey(numbers, distances, size);
  return size;
}

/** Drops those farther away than the last that fits, sorts the rest by number, and returns how many are left. */
function keepNearest(numbers: Int32Array, distances: Float32Array, found: number, most: number): number {
  const farthest = distances.slice(0, found).sort()[most - 1];
  let kept = 0;
  for (let index = 0; index < found; index++) {
    if (distances[index] > farthest) continue;
    numbers[kept] = numbers[index];
    distances[kept++] = distances[index];
  }
  sortByKey(distances, numbers, kept);
  return kept;
}

function meanOf(points: Float32Array, numbers: Int32Array, count: number, axis: number): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum = fround(sum + points[numbers[index] * 3 + axis]);
  // Near the largest float the sum overflows, where the mean would not.
  return Number.isFinite(sum) ? sum / count : points[numbers[0] * 3 + axis];
}
