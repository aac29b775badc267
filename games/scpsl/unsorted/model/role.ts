import { Color } from "../../../../runtime/values/value.js";
import type { Enum } from "../../enums.js";

export type RoleType = Enum<"RoleTypeId">;
export type SpawnFlags = readonly Enum<"RoleSpawnFlags">[];

/** One player's time in a role. Each role change makes a new one. */
export interface Role {
  readonly kind: "Role";
  readonly refName: string;
  readonly roleTypeId: RoleType;
  readonly roleName: string;
  readonly team: Enum<"Team">;
  readonly color: Color;
  readonly maxHealth: number;
  readonly maxHumeShield: number;
  readonly spawnReason: Enum<"RoleChangeReason">;
  readonly spawnFlags: SpawnFlags;
}

type Figures = readonly [name: string, team: Enum<"Team">, color: string, health: number, humeShield?: number];

const SCP_RED = "EC2222";
const PINK = "FF96DE";
const WHITE = "FFFFFF";

const ROLES: Record<RoleType, Figures> = {
  ClassD: ["Class-D Personnel", "ClassD", "FF8E00", 100],
  Scientist: ["Scientist", "Scientists", "FFFF7C", 100],
  FacilityGuard: ["Facility Guard", "FoundationForces", "5B6370", 100],
  NtfPrivate: ["Nine-Tailed Fox Private", "FoundationForces", "70C3FF", 100],
  NtfSergeant: ["Nine-Tailed Fox Sergeant", "FoundationForces", "0096FF", 100],
  NtfSpecialist: ["Nine-Tailed Fox Specialist", "FoundationForces", "0096FF", 100],
  NtfCaptain: ["Nine-Tailed Fox Captain", "FoundationForces", "003DCA", 100],
  ChaosConscript: ["Chaos Insurgency Conscript", "ChaosInsurgency", "559101", 100],
  ChaosRifleman: ["Chaos Insurgency Rifleman", "ChaosInsurgency", "008F1C", 100],
  ChaosMarauder: ["Chaos Insurgency Marauder", "ChaosInsurgency", "006826", 100],
  ChaosRepressor: ["Chaos Insurgency Repressor", "ChaosInsurgency", "15853D", 100],
  Tutorial: ["Tutorial", "OtherAlive", "FF00B0", 100],
  CustomRole: ["Custom Role", "OtherAlive", WHITE, 100],
  Scp049: ["SCP-049", "SCPs", SCP_RED, 2500, 300],
  Scp0492: ["SCP-049-2", "SCPs", SCP_RED, 400],
  Scp079: ["SCP-079", "SCPs", SCP_RED, 0],
  Scp096: ["SCP-096", "SCPs", SCP_RED, 3000, 450],
  Scp106: ["SCP-106", "SCPs", SCP_RED, 2300, 350],
  Scp173: ["SCP-173", "SCPs", SCP_RED, 4500, 750],
  Scp939: ["SCP-939", "SCPs", SCP_RED, 2700, 350],
  Scp3114: ["SCP-3114", "SCPs", SCP_RED, 1250, 350],
  Flamingo: ["SCP-1507", "Flamingos", PINK, 300],
  AlphaFlamingo: ["SCP-1507 Alpha", "Flamingos", PINK, 600],
  ZombieFlamingo: ["SCP-1507-049", "SCPs", SCP_RED, 300],
  NtfFlamingo: ["Nine-Tailed Fox Flamingo", "FoundationForces", PINK, 300],
  ChaosFlamingo: ["Chaos Insurgency Flamingo", "ChaosInsurgency", PINK, 300],
  Spectator: ["Spectator", "Dead", WHITE, 0],
  Overwatch: ["Overwatch", "Dead", "00FFFF", 0],
  Filmmaker: ["Filmmaker", "Dead", "000000", 0],
  Destroyed: ["Destroyed", "Dead", WHITE, 0],
  None: ["None", "Dead", WHITE, 0],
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
  const [roleName, team, color, maxHealth, maxHumeShield = 0] = ROLES[roleTypeId];
  return {
    kind: "Role",
    refName: className(roleTypeId, team),
    roleTypeId,
    roleName,
    team,
    color: Color.fromHex(color),
    maxHealth,
    maxHumeShield,
    spawnReason,
    spawnFlags,
  };
}

export function hasSpawnFlag(flags: SpawnFlags, flag: Enum<"RoleSpawnFlags">): boolean {
  return flags.includes(flag) || flags.includes("All");
}
