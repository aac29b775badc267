import type { JsonToken } from "../../../../runtime/library/json/token.js";
import type { Value } from "../../../../runtime/values/value.js";
import type { Enum } from "../../enums.js";

/** YAML as configs have it: every scalar is text. */
export type ConfigValue = string | null | readonly ConfigValue[] | ReadonlyMap<string, ConfigValue>;

export interface CustomConfig {
  readonly kind: "CustomConfig";
  readonly name: string;
  readonly options: ReadonlyMap<string, ConfigValue>;
}

/** One key of a map in a config. */
export interface ConfigEntry {
  readonly kind: "ConfigEntry";
  readonly key: string;
  readonly value: Value;
}

export interface IPInfo {
  readonly kind: "IPInfo";
  readonly isVPN: boolean;
  readonly isHosting: boolean;
  readonly provider: string;
  readonly country: string;
  readonly type: string;
  readonly riskScore: number;
  readonly confidence: number;
  readonly firstSeen: string;
  readonly lastSeen: string;
}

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

/** A role of the plugin UncomplicatedCustomRoles. */
export interface UcrRole {
  readonly kind: "UCRRole";
  readonly id: number;
  readonly name: string;
  readonly role: Enum<"RoleTypeId">;
  readonly team: Enum<"Team">;
  readonly roleAppearance: Enum<"RoleTypeId">;
}

export interface VoteOption {
  readonly kind: "VoteOption";
  /** What players type, and the result if it wins. */
  readonly option: string;
  readonly displayText: string;
}

export interface OutsideEntities {
  DMessage: JsonToken;
  DEmbed: JsonToken;
  DEmbedAuthor: JsonToken;
  DEmbedField: JsonToken;
  DEmbedFooter: JsonToken;
  CustomConfig: CustomConfig;
  ConfigEntry: ConfigEntry;
  IPInfo: IPInfo;
  CRole: CustomRole;
  CustomRoleSpawnSystem: SpawnSystem;
  SpawnBracket: SpawnBracket;
  UCRRole: UcrRole;
  VoteOption: VoteOption;
}
