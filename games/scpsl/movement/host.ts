import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";

/** Nothing is done to a player who has left. */
export interface MovementHost {
  /** Only the living move. */
  teleport(player: Player, position: Vector3): void;
  /** `strength` is the upward speed in metres a second. */
  jump(player: Player, strength: number): void;
}
