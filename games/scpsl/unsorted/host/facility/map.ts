import type { Point, Vector3 } from "../../../../../runtime/values/vector.js";
import type { Enum } from "../../../enums.js";
import type { Door, Elevator, Generator, Room, Tesla } from "../../model/facility.js";

export interface MapHost {
  /** The number that the map was generated from. */
  mapSeed(): number;
  /** Every room. Lights and cameras are reached through these. */
  rooms(): readonly Room[];
  /** Every door, those of elevators too. */
  doors(): readonly Door[];
  /** Every elevator. */
  elevators(): readonly Elevator[];
  /** Every generator. */
  generators(): readonly Generator[];
  /** Every tesla gate. */
  teslas(): readonly Tesla[];
  /** Where a player of this role starts. Null for a role without a body. */
  spawnPoint(role: Enum<"RoleTypeId">): Vector3 | null;
  /** Null for a point outside every room. */
  roomAt(position: Point): Room | null;
  /** The places where somebody who escapes the pocket dimension can come out. */
  pocketExits(): readonly Vector3[];
}
