import type { Player } from "../../../runtime/values/value.js";
import type { CustomRole } from "./model.js";

/** A function refuses by throwing a `ScriptError`. */
export interface CustomRoleHost {
  /** The custom roles of this round, oldest first. */
  customRoles(): readonly CustomRole[];
  /** Replaces one with the same id. The host applies its spawn system, and forgets it when the round restarts. */
  registerCustomRole(role: CustomRole): void;
  /** Also takes it from those who have it. */
  unregisterCustomRole(role: CustomRole): void;
  /** Gives or, with null, removes a custom role, and fires `CRoleRemoved` and `CRoleSpawned`. */
  setCustomRole(player: Player, role: CustomRole | null): void;
}
