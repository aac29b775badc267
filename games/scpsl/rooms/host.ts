import type { Point } from "../../../runtime/values/vector.js";
import type { Room } from "./model.js";

export interface RoomHost {
  /** Every room. Lights and cameras are reached through these. */
  rooms(): readonly Room[];
  /** Null for a point outside every room. */
  roomAt(position: Point): Room | null;
}
