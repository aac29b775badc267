import type { Enum } from "../enums.js";
import type { Placed } from "../geometry.js";
import type { Room } from "../rooms/model.js";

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

export interface DoorEntities {
  Door: Door;
  BreakableDoor: BreakableDoor;
  Gate: Gate;
  CheckpointDoor: CheckpointDoor;
}

export function isBreakable(door: Door): door is BreakableDoor {
  return door.kind === "BreakableDoor";
}

export function isGate(door: Door): door is Gate {
  return door.kind === "Gate";
}
