import type { Enum } from "../game/enums.js";
import type { Door, Room } from "../game/facility.js";
import type { Point, Vector3 } from "../values/vector.js";

export interface FacilityHost {
  rooms(): readonly Room[];
  doors(): readonly Door[];
  /** Where a player of this role starts. Null for a role without a body. */
  spawnPoint(role: Enum<"RoleTypeId">): Vector3 | null;
  roomAt(position: Point): Room | null;
}
