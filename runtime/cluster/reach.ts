import type { OptimisedSchematic } from "./optimise.js";
import { SpatialHash } from "./spatial-hash.js";

/** From a cluster's centre to a player's box of 1 × 2 × 1, squared. The arguments are the offsets between their centres. */
export function gapSquared(dx: number, dy: number, dz: number): number {
  const x = Math.max(Math.abs(dx) - 0.5, 0);
  const y = Math.max(Math.abs(dy) - 1, 0);
  const z = Math.max(Math.abs(dz) - 0.5, 0);
  return x * x + y * y + z * z;
}

/** The most by which the box reaches past its centre along an axis. */
export const BOX_REACH = 1;

/** The clusters' centres, for queries at the spawn distance. */
export function hashOfCenters({ clusters, spawnDistance }: OptimisedSchematic): SpatialHash {
  return new SpatialHash(clusters.centers, (spawnDistance + BOX_REACH) / 2);
}
