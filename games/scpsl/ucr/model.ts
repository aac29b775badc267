import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

/** A role of the plugin UncomplicatedCustomRoles. */
export interface UcrRole {
  readonly kind: "UCRRole";
  readonly id: number;
  readonly name: string;
  readonly role: Enum<"RoleTypeId">;
  readonly team: Enum<"Team">;
  readonly roleAppearance: Enum<"RoleTypeId">;
}

/** One player's life in such a role. */
export interface UcrRoleInstance {
  readonly kind: "UCRRoleInstance";
  readonly id: string;
  readonly player: Player;
  readonly role: UcrRole;
  /** False once the player has lost the role. */
  readonly isActive: boolean;
}

export interface UcrEntities {
  UCRRole: UcrRole;
  UCRRoleInstance: UcrRoleInstance;
}
