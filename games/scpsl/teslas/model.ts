import type { Enum } from "../enums.js";
import type { Placed } from "../geometry.js";
import type { PlayerSource } from "../players/model.js";
import type { Room } from "../rooms/model.js";

export interface Tesla extends Placed {
  readonly kind: "Tesla";
  readonly room: Room;
  /** The seconds until it can fire again. */
  readonly inactiveTime: number;
}

/** Tesla gates ignore whoever fits any part of it. */
export interface TeslaRule {
  readonly id?: string;
  readonly players?: PlayerSource;
  readonly roles?: readonly Enum<"RoleTypeId">[];
  readonly teams?: readonly Enum<"Team">[];
}

export interface TeslaEntities {
  Tesla: Tesla;
}
