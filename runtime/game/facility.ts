import type { Vector3 } from "../values/vector.js";
import type { Enum } from "./enums.js";

export interface Room {
  readonly kind: "Room";
  readonly name: Enum<"RoomName">;
  readonly zone: Enum<"FacilityZone">;
  readonly position: Vector3;
}

export interface Door {
  readonly kind: string;
  readonly position: Vector3;
}

export interface FacilityEntities {
  Room: Room;
  Door: Door;
}
