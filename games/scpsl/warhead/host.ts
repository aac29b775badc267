import type { Warhead } from "./model.js";

export interface WarheadHost {
  /** Its switches and its time are changed with `set`. */
  warhead(): Warhead;
  /** Starts the countdown, locked or not. */
  startWarhead(): void;
  /** Stops the countdown, unless the warhead is locked or it is too late. */
  stopWarhead(): void;
  /** Sets it off now. */
  detonateWarhead(): void;
  /** Shakes every screen as the detonation does. */
  shakeScreens(): void;
}
