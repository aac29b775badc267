import type { Door, Room } from "../game/facility.js";
import type { Point } from "../values/vector.js";

export interface FacilityHost {
  rooms(): readonly Room[];
  doors(): readonly Door[];
  roomAt(position: Point): Room | null;
}
