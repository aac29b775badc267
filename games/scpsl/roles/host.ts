import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";
import type { RoleType, SpawnFlags } from "./model.js";

/** Nothing is done to a player who has left. */
export interface RoleHost {
  /** The flags say whether they get the role's loadout and go to its spawn point. */
  setRole(player: Player, role: RoleType, reason: Enum<"RoleChangeReason">, flags: SpawnFlags): void;
  /** Makes them look like another role to `viewers`. */
  setAppearance(player: Player, role: RoleType, viewers: readonly Player[]): void;
}
