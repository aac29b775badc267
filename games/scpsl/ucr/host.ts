import type { Player } from "../../../runtime/values/value.js";
import type { UcrRole } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface UcrHost {
  /** The player's role in the plugin UncomplicatedCustomRoles. */
  ucrRole(player: Player): UcrRole | null;
  /** Spawns the player as a role of that plugin. */
  setUcrRole(player: Player, id: number): void;
}
