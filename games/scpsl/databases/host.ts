import type { Database } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface DatabaseHost {
  /** Null if there is none of this name. Refuses a damaged one. */
  openDatabase(name: string): Database | null;
  /** Makes an empty one, unless it exists. */
  createDatabase(name: string): void;
}
