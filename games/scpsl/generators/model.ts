import type { Enum } from "../enums.js";
import type { Placed } from "../geometry.js";
import type { Room } from "../rooms/model.js";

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

export interface GeneratorEntities {
  Generator: Generator;
}
