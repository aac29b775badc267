// Tries MEROptimizer's settings on some schematics, and keeps the best trades between load and change.
import { clusterConfig, type ClusterConfig } from "./config.js";
import { optimiseSchematic, type OptimisedSchematic } from "./optimise.js";
import { BOX_REACH, gapSquared, hashOfCenters } from "./reach.js";
import type { Schematic } from "./schematic.js";
import { worstPlace } from "./worst-place.js";

export type TunedSettings = Pick<
  ClusterConfig,
  "spawn_distance" | "max_distance_for_primitive_cluster" | "max_primitives_per_cluster"
>;

export interface Trade {
  readonly settings: TunedSettings;
  /** Primitives, at the worst place of the worst schematic. */
  readonly loaded: number;
  /** Clusters that appear or vanish in a minute of walking. */
  readonly changes: number;
}

const SPAWN_DISTANCES = [25, 35, 50, 75];
const CLUSTER_SIZES = [
  [2.5, 100],
  [5, 200],
  [10, 400],
];

/** Units a second. The walk is looked at once a second. */
const WALKING_SPEED = 4;
const SECONDS_WALKED = 600;

/** From primitive to primitive, so that the way is the same for all settings. */
function changesOnWalk(schematic: OptimisedSchematic): number {
  const { primitives, clusters, spawnDistance } = schematic;
  if (clusters.count === 0) return 0;
  const hash = hashOfCenters(schematic);
  const goalAt = (leg: number): number[] => {
    const index = Math.floor(((leg * 0.618_034) % 1) * primitives.length) * 3;
    return Array.from(primitives.positions.subarray(index, index + 3));
  };
  let here = goalAt(0);
  let leg = 1;
  let before: Set<number> | undefined;
  let changes = 0;
  for (let second = 0; second <= SECONDS_WALKED; second++) {
    const [x, y, z] = here;
    const near = new Set<number>();
    hash.forEachNear(x, y, z, spawnDistance + BOX_REACH, (cluster) => {
      const [cx, cy, cz] = clusters.centers.subarray(cluster * 3, cluster * 3 + 3);
      if (gapSquared(cx - x, cy - y, cz - z) <= spawnDistance ** 2) near.add(cluster);
    });
    const kept = [...near].filter((cluster) => before?.has(cluster)).length;
    if (before) changes += near.size - kept + before.size - kept;
    before = near;

    const way = goalAt(leg).map((axis, index) => axis - here[index]);
    const share = Math.min(1, WALKING_SPEED / Math.hypot(...way));
    here = here.map((axis, index) => axis + way[index] * share);
    if (share === 1) leg++;
  }
  return (changes * 60) / SECONDS_WALKED;
}

export function tradeOf(schematics: readonly Schematic[], config: ClusterConfig): Trade {
  const { spawn_distance, max_distance_for_primitive_cluster, max_primitives_per_cluster } = config;
  const optimised = schematics.map((schematic) => optimiseSchematic(schematic, config));
  return {
    settings: { spawn_distance, max_distance_for_primitive_cluster, max_primitives_per_cluster },
    loaded: Math.max(...optimised.map((each) => worstPlace(each).primitives)),
    changes: Math.round(Math.max(...optimised.map(changesOnWalk))),
  };
}

/** The settings that no others beat on both counts, from the lightest load. Of equals, the farthest sight stays. */
export function bestTrades(schematics: readonly Schematic[], config: ClusterConfig): Trade[] {
  const tried = SPAWN_DISTANCES.toReversed().flatMap((spawn_distance) =>
    CLUSTER_SIZES.map(([max_distance_for_primitive_cluster, max_primitives_per_cluster]) =>
      tradeOf(
        schematics,
        clusterConfig({ ...config, spawn_distance, max_distance_for_primitive_cluster, max_primitives_per_cluster }),
      ),
    ),
  );
  const sorted = [tradeOf(schematics, config), ...tried].sort((a, b) => a.loaded - b.loaded || a.changes - b.changes);
  return sorted.filter((trade, index) => sorted.slice(0, index).every(({ changes }) => changes > trade.changes));
}
