import type { Player } from "../../../runtime/values/value.js";

export interface PlayerHost {
  /** Joins a player that nobody controls. */
  addDummy(name: string): Player;
  /** Makes a dummy leave. */
  removeDummy(dummy: Player): void;
}
