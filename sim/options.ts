import type { RuntimeOptions } from "../games/index.js";
import type { TraceRecord } from "./trace.js";
import type { OutsideOptions } from "./world/outside/index.js";

export interface SimOptions extends Omit<RuntimeOptions, "host">, OutsideOptions {
  /** The same seed gives the same trace. 1 by default. */
  readonly seed?: number;
  /** The date at which virtual time starts: noon UTC on 1 January 2026 by default. */
  readonly date?: Date;
  /** Gets each record as it is made. */
  readonly onRecord?: (record: TraceRecord) => void;
}
