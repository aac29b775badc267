import type { Duration } from "../../../runtime/values/value.js";

export interface Warhead {
  readonly kind: "Warhead";
  /** Its countdown cannot be stopped, and its button does nothing. */
  readonly isLocked: boolean;
  /** The cover of the button on the surface is open. */
  readonly isAuthorized: boolean;
  /** The lever in the silo is on. */
  readonly isArmed: boolean;
  /** It stays true after the detonation. */
  readonly hasStarted: boolean;
  readonly isDetonated: boolean;
  /** Setting it also starts the countdown. */
  readonly timeLeft: Duration;
}
