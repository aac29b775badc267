// What a schematic will cost its players.
import { Vector3 } from "../values/vector.js";
import type { OptimisedSchematic } from "./optimise.js";
import { BOX_REACH, gapSquared, hashOfCenters } from "./reach.js";

export interface Load {
  readonly position: Vector3;
  readonly clusters: number;
  /** With the non-clustered ones. */
  readonly primitives: number;
  /** Clusters load side by side, so the largest sets the time. */
  readonly largestCluster: number;
}

/** The search tests about this many pairs of place and cluster at most, however large the map. */
const EFFORT = 20_000_000;
const CLIMBS = 8;

/** The most loaded place that a search finds: it tries the clusters' centres, and climbs from the best of them. */
export function worstPlace(schematic: OptimisedSchematic): Load {
  const { clusters, nonClustered, spawnDistance } = schematic;
  const { centers, starts } = clusters;
  const hash = hashOfCenters(schematic);
  let effort = 0;

  function loadAt(position: Vector3): Load {
    const { x, y, z } = position;
    const load = { position, clusters: 0, primitives: nonClustered.length, largestCluster: 0 };
    hash.forEachNear(x, y, z, spawnDistance + BOX_REACH, (cluster) => {
      effort++;
      if (
        gapSquared(centers[cluster * 3] - x, centers[cluster * 3 + 1] - y, centers[cluster * 3 + 2] - z) >
        spawnDistance ** 2
      )
        return;
      const size = starts[cluster + 1] - starts[cluster];
      load.clusters++;
      load.primitives += size;
      load.largestCluster = Math.max(load.largestCluster, size);
    });
    return load;
  }

  function climb(from: Load): Load {
    let best = from;
    for (let step = Math.min(spawnDistance, 1e6); step > 0.25 && effort < EFFORT * 2;) {
      const moves = [-step, step].flatMap((by) => [
        { x: by, y: 0, z: 0 },
        { x: 0, y: by, z: 0 },
        { x: 0, y: 0, z: by },
      ]);
      const better = moves.map((move) => loadAt(best.position.plus(move))).reduce(heavier, best);
      if (better === best) step /= 2;
      best = better;
    }
    return best;
  }

  // A stride that shares no factor with the count spreads the tries over the map, if there is no time for all.
  const stride = [7919, 7907, 1].find((each) => clusters.count % each !== 0) ?? 1;
  const tried: Load[] = [];
  for (let index = 0; index < clusters.count && effort < EFFORT; index++) {
    const at = ((index * stride) % clusters.count) * 3;
    tried.push(loadAt(new Vector3(centers[at], centers[at + 1], centers[at + 2])));
  }
  const best = tried
    .sort((a, b) => b.primitives - a.primitives)
    .slice(0, CLIMBS)
    .map(climb);
  return best.length > 0 ? best.reduce(heavier) : loadAt(Vector3.zero);
}

function heavier(a: Load, b: Load): Load {
  return b.primitives > a.primitives ? b : a;
}

/** Ticks until a cluster of this size has been sent. */
export function ticksToLoad(size: number, rate: number): number {
  return size === 0 ? 0 : Math.max(0, Math.ceil((size - 1e-6) / rate));
}
