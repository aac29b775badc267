import type { Reference } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

export interface SpawnBracket {
  readonly kind: "SpawnBracket";
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly amountToSpawn: number;
}

/** `chance` applies whenever a player gets the role to replace; the others only when the round starts. */
export type SpawnRule =
  | { readonly by: "chance"; readonly chance: number }
  | { readonly by: "procedure"; readonly chance: number; readonly limit: number; readonly minimum: number }
  | { readonly by: "brackets"; readonly brackets: readonly SpawnBracket[] };

export interface SpawnSystem {
  readonly kind: "CustomRoleSpawnSystem";
  readonly roleToReplace: Enum<"RoleTypeId">;
  readonly rule: SpawnRule;
}

/** A role that a script registered. */
export interface CustomRole {
  readonly kind: "CRole";
  readonly id: string;
  readonly displayName: string;
  readonly roleType: Enum<"RoleTypeId">;
  readonly removeRoleOnDeath: boolean;
  readonly spawnSystem: SpawnSystem | null;
}

export interface CustomRoleEntities {
  CRole: CustomRole;
  CustomRoleSpawnSystem: SpawnSystem;
  SpawnBracket: SpawnBracket;
}

/** This feature's part of a player. */
export interface CustomRoleFields {
  readonly customRole: Reference | null;
}

export function startingCustomRoleFields(): CustomRoleFields {
  return {
    customRole: null,
  };
}
