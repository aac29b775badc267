import type { Intercom } from "./model.js";

export interface IntercomHost {
  /** Its state and text are changed with `set`. */
  intercom(): Intercom;
}
