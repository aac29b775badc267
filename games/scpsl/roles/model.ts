import { Color, type Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";
import { roleHealth, type RoleHealth } from "../health/role-health.js";

export type RoleType = Enum<"RoleTypeId">;
export type SpawnFlags = readonly Enum<"RoleSpawnFlags">[];

/** One player's time in a role. Each role change makes a new one. */
export interface Role extends RoleHealth {
  readonly kind: "Role";
  readonly refName: string;
  readonly roleTypeId: RoleType;
  readonly roleName: string;
  readonly team: Enum<"Team">;
  readonly color: Color;
  readonly spawnReason: Enum<"RoleChangeReason">;
  readonly spawnFlags: SpawnFlags;
}

type Figures = readonly [name: string, team: Enum<"Team">, color: string];

const SCP_RED = "EC2222";
const PINK = "FF96DE";
const WHITE = "FFFFFF";

const ROLES: Record<RoleType, Figures> = {
  ClassD: ["Class-D Personnel", "ClassD", "FF8E00"],
  Scientist: ["Scientist", "Scientists", "FFFF7C"],
  FacilityGuard: ["Facility Guard", "FoundationForces", "5B6370"],
  NtfPrivate: ["Nine-Tailed Fox Private", "FoundationForces", "70C3FF"],
  NtfSergeant: ["Nine-Tailed Fox Sergeant", "FoundationForces", "0096FF"],
  NtfSpecialist: ["Nine-Tailed Fox Specialist", "FoundationForces", "0096FF"],
  NtfCaptain: ["Nine-Tailed Fox Captain", "FoundationForces", "003DCA"],
  ChaosConscript: ["Chaos Insurgency Conscript", "ChaosInsurgency", "559101"],
  ChaosRifleman: ["Chaos Insurgency Rifleman", "ChaosInsurgency", "008F1C"],
  ChaosMarauder: ["Chaos Insurgency Marauder", "ChaosInsurgency", "006826"],
  ChaosRepressor: ["Chaos Insurgency Repressor", "ChaosInsurgency", "15853D"],
  Tutorial: ["Tutorial", "OtherAlive", "FF00B0"],
  CustomRole: ["Custom Role", "OtherAlive", WHITE],
  Scp049: ["SCP-049", "SCPs", SCP_RED],
  Scp0492: ["SCP-049-2", "SCPs", SCP_RED],
  Scp079: ["SCP-079", "SCPs", SCP_RED],
  Scp096: ["SCP-096", "SCPs", SCP_RED],
  Scp106: ["SCP-106", "SCPs", SCP_RED],
  Scp173: ["SCP-173", "SCPs", SCP_RED],
  Scp939: ["SCP-939", "SCPs", SCP_RED],
  Scp3114: ["SCP-3114", "SCPs", SCP_RED],
  Flamingo: ["SCP-1507", "Flamingos", PINK],
  AlphaFlamingo: ["SCP-1507 Alpha", "Flamingos", PINK],
  ZombieFlamingo: ["SCP-1507-049", "SCPs", SCP_RED],
  NtfFlamingo: ["Nine-Tailed Fox Flamingo", "FoundationForces", PINK],
  ChaosFlamingo: ["Chaos Insurgency Flamingo", "ChaosInsurgency", PINK],
  Spectator: ["Spectator", "Dead", WHITE],
  Overwatch: ["Overwatch", "Dead", "00FFFF"],
  Filmmaker: ["Filmmaker", "Dead", "000000"],
  Destroyed: ["Destroyed", "Dead", WHITE],
  None: ["None", "Dead", WHITE],
};

export const FACTIONS: Readonly<Record<Enum<"Team">, Enum<"Faction">>> = {
  SCPs: "SCP",
  FoundationForces: "FoundationStaff",
  Scientists: "FoundationStaff",
  ChaosInsurgency: "FoundationEnemy",
  ClassD: "FoundationEnemy",
  Flamingos: "Flamingos",
  OtherAlive: "Unclassified",
  Dead: "Unclassified",
};

function className(type: RoleType, team: Enum<"Team">): string {
  if (type.endsWith("Flamingo")) return "Scp1507Role";
  if (type === "Scp0492") return "ZombieRole";
  return team === "SCPs" || team === "Dead" ? `${type}Role` : "HumanRole";
}

export function createRole(
  roleTypeId: RoleType,
  spawnReason: Enum<"RoleChangeReason"> = "None",
  spawnFlags: SpawnFlags = [],
): Role {
  const [roleName, team, color] = ROLES[roleTypeId];
  return {
    kind: "Role",
    refName: className(roleTypeId, team),
    roleTypeId,
    roleName,
    team,
    color: Color.fromHex(color),
    ...roleHealth(roleTypeId),
    spawnReason,
    spawnFlags,
  };
}

export function hasSpawnFlag(flags: SpawnFlags, flag: Enum<"RoleSpawnFlags">): boolean {
  return flags.includes(flag) || flags.includes("All");
}

export interface RoleEntities {
  Role: Role;
}

/** This feature's part of a player. */
export interface RoleFields {
  readonly role: RoleType;
  readonly team: Enum<"Team">;
  readonly roleRef: Role;
  /** Changes with every role change, and is never used again. */
  readonly lifeId: number;
  /** -1 and empty outside the Foundation's forces. */
  readonly unitId: number;
  readonly unit: string;
  /** Whom they watch while dead. */
  readonly spectating: Player | null;
}

export function startingRoleFields(roleRef: Role, playerId: number): RoleFields {
  const { roleTypeId: role, team } = roleRef;
  return {
    role,
    team,
    roleRef,
    lifeId: playerId,
    unitId: -1,
    unit: "",
    spectating: null,
  };
}
