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

export interface UcrEntities {
  UCRRole: UcrRole;
}
