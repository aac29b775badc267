import type { Player } from "../../../runtime/values/value.js";
import type { UcrRole, UcrRoleInstance } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface UcrHost {
  /** The player's role in the plugin UncomplicatedCustomRoles. */
  ucrRole(player: Player): UcrRole | null;
  /** Spawns the player as a role of that plugin. */
  setUcrRole(player: Player, id: number): void;
  /** The registered roles, in any order. */
  ucrRoles(): readonly UcrRole[];
  /** Refuses an id that is not registered. */
  ucrRoleWithId(id: number): UcrRole;
  ucrInstance(player: Player): UcrRoleInstance | null;
  /** False if they had none. With `resets`, what the role changed about them is undone too. */
  removeUcrRole(player: Player, resets: boolean): boolean;
}
