import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import type { Role } from "../roles/model.js";
import type { Room } from "../rooms/model.js";

const GRAVITY = new Vector3(0, -19.6, 0);

/** This feature's part of a player. */
export interface MovementFields {
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly velocity: Vector3;
  readonly scale: Vector3;
  /** Down is a negative `y`. */
  readonly gravity: Vector3;
  readonly room: Room | null;
  readonly movementState: "None" | "Crouching" | "Sneaking" | "Walking" | "Sprinting";
  readonly isJumping: boolean;
  readonly isGrounded: boolean;
}

export function startingMovementFields({ roleTypeId, team }: Role): MovementFields {
  const hasBody = team !== "Dead" && roleTypeId !== "Scp079";
  return {
    position: Vector3.zero,
    rotation: Quaternion.none,
    velocity: Vector3.zero,
    scale: Vector3.one,
    gravity: GRAVITY,
    room: null,
    movementState: hasBody ? "Walking" : "None",
    isJumping: false,
    isGrounded: hasBody,
  };
}
