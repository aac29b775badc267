// Chooses the primitives of a schematic that clients get instead of the server, and clusters them.
import { clusterPoints, type Clusters } from "./cluster.js";
import { clusterConfig, spawnDistanceOf, type ClusterConfig } from "./config.js";
import { COLLIDABLE, NO_TRANSFORM, PrimitiveList, type Transform } from "./primitives.js";
import type { Schematic } from "./schematic.js";
import { eachWorldTransform } from "./world-transforms.js";

const { abs, fround } = Math;

export interface OptimisedSchematic {
  readonly name: string;
  /** The client-side primitives, in the order of creation. The indexes below are into this. */
  readonly primitives: PrimitiveList;
  /** Sent to everyone, wherever they are. */
  readonly nonClustered: Int32Array;
  readonly clusters: Clusters;
  readonly spawnDistance: number;
  /** The objects that stay on the server, with the root. */
  readonly serverSide: number;
}

const [CLUSTERED, ALWAYS_SENT, ON_SERVER] = [0, 1, 2];

/** What becomes of each block. A block's fate holds for its subtree, and never for its siblings. */
function fatesOf({ name, blocks }: Schematic, config: ClusterConfig): Uint8Array {
  const excluded = config.exclude_objects.map((entry) => entry.toLowerCase());
  const isExcluded = (text: string): boolean =>
    excluded.length > 0 && excluded.some((entry) => text.toLowerCase().includes(entry));
  const fates = new Uint8Array(blocks.length);
  const root =
    !config.is_enabled || isExcluded(name) ? ON_SERVER : config.clusterize_schematic ? CLUSTERED : ALWAYS_SENT;
  blocks.forEach((block, index) => {
    const isSolid = config.optimize_only_non_collidable && ((block.primitive?.flags ?? 0) & COLLIDABLE) !== 0;
    const isAlwaysSent = config.exclude_unspawning_distant_objects.some((entry) => block.name.includes(entry));
    const own =
      block.animatorName !== undefined || isSolid || isExcluded(block.name)
        ? ON_SERVER
        : isAlwaysSent
          ? ALWAYS_SENT
          : CLUSTERED;
    fates[index] = Math.max(own, block.parent < 0 ? root : fates[block.parent]);
  });
  return fates;
}

/** In 32 bits, where (1.6, 6.8, 1.6) comes to just over 10. */
function isBig(scales: Float32Array, index: number, threshold: number): boolean {
  const size = fround(fround(abs(scales[index * 3]) + abs(scales[index * 3 + 1])) + abs(scales[index * 3 + 2]));
  return threshold > 0 && size > fround(threshold);
}

export function optimiseSchematic(
  schematic: Schematic,
  settings?: Partial<ClusterConfig>,
  placement: Transform = NO_TRANSFORM,
): OptimisedSchematic {
  const config = clusterConfig(settings);
  const { name, blocks } = schematic;
  const fates = fatesOf(schematic, config);
  const isChosen = (index: number): boolean =>
    fates[index] !== ON_SERVER && (blocks[index].primitive?.flags ?? 0) !== 0;
  const primitives = new PrimitiveList(fates.filter((_, index) => isChosen(index)).length);
  const isAlwaysSent = new Uint8Array(primitives.length);
  let count = 0;
  eachWorldTransform(blocks, placement, (index, world) => {
    const { primitive, objectId } = blocks[index];
    if (!primitive || !isChosen(index)) return;
    isAlwaysSent[count] = Number(fates[index] === ALWAYS_SENT);
    primitives.set(count++, objectId, { ...world, ...primitive });
  });
  return { ...optimisePrimitives(name, primitives, config, isAlwaysSent), serverSide: blocks.length + 1 - count };
}

/** For primitives that come from no file. `isAlwaysSent` marks with 1 those that must not be clustered. */
export function optimisePrimitives(
  name: string,
  primitives: PrimitiveList,
  settings?: Partial<ClusterConfig>,
  isAlwaysSent?: Uint8Array,
): OptimisedSchematic {
  const config = clusterConfig(settings);
  const threshold = config.minimum_size_before_being_big_primitive;
  const [small, others] = [new Int32Array(primitives.length), new Int32Array(primitives.length)];
  const positions = new Float32Array(primitives.positions.length);
  let count = 0;
  for (let index = 0; index < primitives.length; index++) {
    if (!config.clusterize_schematic || isAlwaysSent?.[index] === 1 || isBig(primitives.scales, index, threshold))
      others[index - count] = index;
    else {
      for (let axis = 0; axis < 3; axis++) positions[count * 3 + axis] = primitives.positions[index * 3 + axis];
      small[count++] = index;
    }
  }
  const clusters = clusterPoints(
    positions.subarray(0, count * 3),
    config.max_distance_for_primitive_cluster,
    config.max_primitives_per_cluster,
  );
  for (let at = 0; at < count; at++) clusters.members[at] = small[clusters.members[at]];
  return {
    name,
    primitives,
    nonClustered: others.slice(0, primitives.length - count),
    clusters,
    spawnDistance: spawnDistanceOf(name, config),
    serverSide: 0,
  };
}
