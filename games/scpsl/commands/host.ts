import type { Player } from "../../../runtime/values/value.js";

export interface CommandHost {
  /** Runs a line as the player would, or as the server console. A script's own commands go to `runtime.command`. */
  runCommand(line: string, sender: Player | undefined): void;
}
