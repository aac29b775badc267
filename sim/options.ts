import type { RuntimeOptions } from "../games/index.js";
import type { DataFolder } from "./data-folder.js";
import type { Network } from "./scpsl/http/network.js";
import type { ResponseEntry } from "./scpsl/http/responses.js";
import type { UcrRoleDefinition } from "./scpsl/ucr/host.js";
import type { TraceRecord } from "./trace.js";

export interface SimOptions extends Omit<RuntimeOptions, "host"> {
  /** The same seed gives the same trace. 1 by default. */
  readonly seed?: number;
  /** The date at which virtual time starts: noon UTC on 1 January 2026 by default. */
  readonly date?: Date;
  /** Gets each record as it is made. */
  readonly onRecord?: (record: TraceRecord) => void;
  /** Without it, databases are kept in memory and there are no configs. */
  readonly data?: DataFolder;
  /** Without it, no request is sent for real. */
  readonly network?: Network;
  /** The first that matches a request answers it. */
  readonly responses?: readonly ResponseEntry[];
  /** The roles of the plugin UncomplicatedCustomRoles. Without them, any id is accepted. */
  readonly ucrRoles?: readonly UcrRoleDefinition[];
}
