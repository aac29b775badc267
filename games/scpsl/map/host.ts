import type { Vector3 } from "../../../runtime/values/vector.js";
import type { Enum } from "../enums.js";

export interface MapHost {
  /** The number that the map was generated from. */
  mapSeed(): number;
  /** Where a player of this role starts. Null for a role without a body. */
  spawnPoint(role: Enum<"RoleTypeId">): Vector3 | null;
  /** The places where somebody who escapes the pocket dimension can come out. */
  pocketExits(): readonly Vector3[];
}
