import type { Color } from "../../../runtime/values/value.js";
import type { Room } from "../rooms/model.js";

export interface LightHost {
  /** Without `ms` they stay off. */
  turnOffLights(rooms: readonly Room[], ms?: number): void;
  /** Also ends a timed darkness. */
  turnOnLights(rooms: readonly Room[]): void;
  /** Fades to the colour over `ms`, or changes at once. Null gives the rooms their own colour back. */
  colorLights(rooms: readonly Room[], color: Color | null, ms?: number): void;
  /** Turns the lights off, and closes and locks the doors. Without `ms` it does not end. */
  blackout(rooms: readonly Room[], ms?: number): void;
}
