// Chooses the primitives of a schematic that clients get instead of the server, and clusters them.
import { clusterPoints, type Clusters } from "./cluster.js";
import { clusterConfig, spawnDistanceOf, type ClusterConfig } from "./config.js";
import { COLLIDABLE, NO_TRANSFORM, PrimitiveList, type Transform } from "./primitives.js";
import type { Block, Schematic } from "./schematic.js";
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

function isExcluded(name: string, { exclude_objects: excluded }: ClusterConfig): boolean {
  return excluded.some((entry) => name.toLowerCase().includes(entry.toLowerCase()));
}

function rootReason(name: string, config: ClusterConfig): ServerReason | undefined {
  if (!config.is_enabled) return "disabled";
  return isExcluded(name, config) ? "excluded" : undefined;
}

function ownReason({ name, animatorName, primitive }: Block, config: ClusterConfig): ServerReason | undefined {
  if (animatorName !== undefined) return "animated";
  if (isExcluded(name, config)) return "excluded";
  return config.optimize_only_non_collidable && ((primitive?.flags ?? 0) & COLLIDABLE) !== 0 ? "collidable" : undefined;
}

/** What becomes of each block. A block's fate holds for its subtree, and never for its siblings. */
function fatesOf({ name, blocks }: Schematic, config: ClusterConfig): Uint8Array {
  const fates = new Uint8Array(blocks.length);
  const root = rootReason(name, config) ? ON_SERVER : config.clusterize_schematic ? CLUSTERED : ALWAYS_SENT;
  blocks.forEach((block, index) => {
    const isAlwaysSent = config.exclude_unspawning_distant_objects.some((entry) => block.name.includes(entry));
    const own = ownReason(block, config) ? ON_SERVER : isAlwaysSent ? ALWAYS_SENT : CLUSTERED;
    fates[index] = Math.max(own, block.parent < 0 ? root : fates[block.parent]);
  });
  return fates;
}

export type ServerReason = "disabled" | "excluded" | "animated" | "collidable" | "invisible" | "noPrimitive";

/** The names of the blocks that stay on the server, by the reason. */
export function reasonsToStay(
  { name, blocks }: Schematic,
  settings?: Partial<ClusterConfig>,
): Map<ServerReason, string[]> {
  const config = clusterConfig(settings);
  const root = rootReason(name, config);
  const inherited: (ServerReason | undefined)[] = [];
  const names = new Map<ServerReason, string[]>();
  for (const block of blocks) {
    const handedDown = (block.parent < 0 ? root : inherited[block.parent]) ?? ownReason(block, config);
    inherited.push(handedDown);
    const reason = !block.primitive
      ? "noPrimitive"
      : (handedDown ?? (block.primitive.flags === 0 ? "invisible" : undefined));
    if (reason === undefined) continue;
    if (!names.has(reason)) names.set(reason, []);
    names.get(reason)?.push(block.name);
  }
  return names;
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
