import type { Enum } from "../enums.js";
import type { BreakableDoor, Door, Gate } from "./model.js";

export interface DoorHost {
  /** Every door, those of elevators too. */
  doors(): readonly Door[];
  /** Opens or closes them, locked or not. */
  moveDoors(doors: readonly Door[], open: boolean): void;
  /** Adds reasons for them to be locked. */
  lockDoors(doors: readonly Door[], reasons: readonly Enum<"DoorLockReason">[]): void;
  /** Takes these reasons away, or every one. */
  unlockDoors(doors: readonly Door[], reasons?: readonly Enum<"DoorLockReason">[]): void;
  /** Breaks those that do not ignore this damage. */
  breakDoors(doors: readonly BreakableDoor[], damageTypes: readonly Enum<"DoorDamageType">[]): void;
  /** Puts back those that are broken. */
  repairDoors(doors: readonly BreakableDoor[]): void;
  /** Forces a shut gate apart for a moment. With `effects`, its panel shows a refusal. */
  pryGate(gate: Gate, effects: boolean): void;
}
