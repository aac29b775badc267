// The map and what is built into it. Scripts read these fields directly, and change them through the host.
import type { Color } from "../../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../../runtime/values/vector.js";
import type { Enum } from "../../enums.js";
import type { RespawnWave } from "./facility-systems.js";
import type { ToyEntities } from "./toys.js";

export interface Placed {
  readonly position: Vector3;
  readonly rotation: Quaternion;
}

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

export interface LightsController {
  readonly kind: "LightsController";
  readonly room: Room;
  readonly lightsEnabled: boolean;
  /** Transparent black while the room has its own colour. */
  readonly color: Color;
}

export interface Door extends Placed {
  /** `Door` or one of its subkinds. */
  readonly kind: string;
  readonly doorName: Enum<"DoorName">;
  /** The game's own tag, such as `GATE_A`. Empty for most doors. */
  readonly nameTag: string;
  readonly zone: Enum<"FacilityZone">;
  readonly rooms: readonly Room[];
  /** True from the moment that it begins to open. */
  readonly isOpened: boolean;
  /** From 0, shut, to 1, fully open. */
  readonly exactState: number;
  /** It is locked while it has any. */
  readonly lockReasons: readonly Enum<"DoorLockReason">[];
  readonly permissions: readonly Enum<"DoorPermissionFlags">[];
  readonly bypass2176: boolean;
}

export interface BreakableDoor extends Door {
  readonly kind: "BreakableDoor";
  readonly health: number;
  readonly maxHealth: number;
  readonly isBroken: boolean;
  readonly is106Passable: boolean;
  readonly ignoreDamageSources: readonly Enum<"DoorDamageType">[];
}

export interface Gate extends Door {
  readonly kind: "Gate";
  readonly is106Passable: boolean;
}

export interface CheckpointDoor extends Door {
  readonly kind: "CheckpointDoor";
  readonly sequenceState: "Idle" | "Granted" | "OpenLoop" | "ClosingWarning";
}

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

/** Its times are in seconds, as scripts read them. */
export interface Generator extends Placed {
  readonly kind: "Generator";
  readonly room: Room | null;
  readonly isOpen: boolean;
  readonly isUnlocked: boolean;
  /** Its lever is up, and it is counting down to being engaged. */
  readonly activating: boolean;
  readonly engaged: boolean;
  readonly remainingTime: number;
  readonly totalActivationTime: number;
  readonly requiredPermissions: readonly Enum<"DoorPermissionFlags">[];
}

export interface Camera extends Placed {
  readonly kind: "Camera";
  readonly room: Room;
  readonly isBeingUsed: boolean;
}

export interface Tesla extends Placed {
  readonly kind: "Tesla";
  readonly room: Room;
  /** The seconds until it can fire again. */
  readonly inactiveTime: number;
}

export interface FacilityEntities extends ToyEntities {
  Room: Room;
  LightsController: LightsController;
  Door: Door;
  BreakableDoor: BreakableDoor;
  Gate: Gate;
  CheckpointDoor: CheckpointDoor;
  ElevatorDoor: ElevatorDoor;
  Elevator: Elevator;
  Generator: Generator;
  Camera: Camera;
  Tesla: Tesla;
  RespawnWave: RespawnWave;
}

export function isBreakable(door: Door): door is BreakableDoor {
  return door.kind === "BreakableDoor";
}

export function isGate(door: Door): door is Gate {
  return door.kind === "Gate";
}
