// MEROptimizer's greedy clustering, step by step as it is specified. The tests and the benchmark compare against it.
import type { Clusters } from "../runtime/cluster/index.js";

const { fround } = Math;

/** Given the points in the order of their rank, finds the ranks that may be near one. */
export type Search = (ranked: Float32Array) => (anchor: number) => Iterable<number>;

function distance(points: ArrayLike<number>, a: number, others: ArrayLike<number>, b: number): number {
  const x = fround(points[a * 3] - others[b * 3]);
  const y = fround(points[a * 3 + 1] - others[b * 3 + 1]);
  const z = fround(points[a * 3 + 2] - others[b * 3 + 2]);
  return fround(Math.sqrt(fround(fround(fround(x * x) + fround(y * y)) + fround(z * z))));
}

/** Without `search` it looks at every free point for every anchor, which is quadratic. */
export function plainClusters(points: Float32Array, reach: number, cap: number, search?: Search): number[][] {
  const all = Array.from({ length: points.length / 3 }, (_, index) => index);
  const mean = [0, 1, 2].map((axis) =>
    fround(all.reduce((sum, index) => fround(sum + points[index * 3 + axis]), 0) / all.length),
  );
  const toMean = all.map((index) => distance(points, index, mean, 0));
  const order = all.toSorted((a, b) => toMean[a] - toMean[b] || 0);
  const ranked = points.map((_, at) => points[order[Math.floor(at / 3)] * 3 + (at % 3)]);
  const near = search?.(ranked);
  const isTaken = new Uint8Array(all.length);
  const clusters: number[][] = [];

  for (const anchor of all) {
    if (isTaken[anchor]) continue;
    const gap = (rank: number): number => distance(ranked, rank, ranked, anchor);
    let members: number[] = [];
    if (near)
      members = [...near(anchor)].filter((rank) => !isTaken[rank] && gap(rank) <= fround(reach)).sort((a, b) => a - b);
    else
      for (let rank = anchor; rank < all.length; rank++)
        if (!isTaken[rank] && gap(rank) <= fround(reach)) members.push(rank);
    if (members.length > cap) members = members.sort((a, b) => gap(a) - gap(b)).slice(0, cap);
    if (members.length === 0) members = [anchor];
    for (const rank of members) isTaken[rank] = 1;
    clusters.push(members.sort((a, b) => ranked[a * 3 + 1] - ranked[b * 3 + 1]).map((rank) => order[rank]));
  }
  return clusters;
}

export function asLists({ count, starts, members }: Clusters): number[][] {
  return Array.from({ length: count }, (_, cluster) => [...members.subarray(starts[cluster], starts[cluster + 1])]);
}
