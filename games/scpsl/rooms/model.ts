import type { Point, Vector3 } from "../../../runtime/values/vector.js";
import type { Door } from "../doors/model.js";
import type { Enum } from "../enums.js";
import type { Placed } from "../geometry.js";
import type { LightsController } from "../lights/model.js";

export interface Room extends Placed {
  readonly kind: "Room";
  readonly name: Enum<"RoomName">;
  readonly zone: Enum<"FacilityZone">;
  readonly shape: "Undefined" | "Endroom" | "Straight" | "Curve" | "TShape" | "XShape";
  readonly doors: readonly Door[];
  /** The rooms that a door or an elevator leads to. */
  readonly adjacentRooms: readonly Room[];
  readonly cameras: readonly Camera[];
  readonly lights: LightsController;
}

export interface Camera extends Placed {
  readonly kind: "Camera";
  readonly room: Room;
  readonly isBeingUsed: boolean;
}

export interface RoomEntities {
  Room: Room;
  Camera: Camera;
}

/** The offset turns with the room. */
export function pointInRoom(room: Room, offset: Point): Vector3 {
  return room.position.plus(room.rotation.turn(offset));
}
