import type { CustomConfig } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface ConfigHost {
  /** Null if there is none of this name. */
  readConfig(name: string): CustomConfig | null;
}
