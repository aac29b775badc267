import type { Door } from "../doors/model.js";
import type { Enum } from "../enums.js";

export interface ElevatorDoor extends Door {
  readonly kind: "ElevatorDoor";
  readonly elevator: Elevator;
}

export interface Elevator {
  readonly kind: "Elevator";
  readonly group: Enum<"ElevatorGroup">;
  /** One for each level, from the lowest. */
  readonly doors: readonly ElevatorDoor[];
  /** The level that it is at or on its way to. */
  readonly level: number;
  readonly goingUp: boolean;
  readonly sequence: "Ready" | "DoorClosing" | "MovingAway" | "Arriving" | "DoorOpening";
  readonly dynamicAdminLock: boolean;
}

export interface ElevatorEntities {
  ElevatorDoor: ElevatorDoor;
  Elevator: Elevator;
}
