import type { Player } from "../values/value.js";

/** For the clustering engine. `runtime.primitives.describe(id)` tells what to draw. */
export interface PrimitiveHost {
  /** Never for one that the player has already. */
  spawnPrimitive(player: Player, id: number): void;
  /** Only for one that the player has. */
  unspawnPrimitive(player: Player, id: number): void;
}
