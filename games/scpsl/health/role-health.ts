import type { RoleType } from "../roles/model.js";

/** What a player starts with in a role. */
export interface RoleHealth {
  readonly maxHealth: number;
  readonly maxHumeShield: number;
}

const ROLE_HEALTH: Record<RoleType, readonly [health: number, humeShield?: number]> = {
  ClassD: [100],
  Scientist: [100],
  FacilityGuard: [100],
  NtfPrivate: [100],
  NtfSergeant: [100],
  NtfSpecialist: [100],
  NtfCaptain: [100],
  ChaosConscript: [100],
  ChaosRifleman: [100],
  ChaosMarauder: [100],
  ChaosRepressor: [100],
  Tutorial: [100],
  CustomRole: [100],
  Scp049: [2500, 300],
  Scp0492: [400],
  Scp079: [0],
  Scp096: [3000, 450],
  Scp106: [2300, 350],
  Scp173: [4500, 750],
  Scp939: [2700, 350],
  Scp3114: [1250, 350],
  Flamingo: [300],
  AlphaFlamingo: [600],
  ZombieFlamingo: [300],
  NtfFlamingo: [300],
  ChaosFlamingo: [300],
  Spectator: [0],
  Overwatch: [0],
  Filmmaker: [0],
  Destroyed: [0],
  None: [0],
};

export function roleHealth(role: RoleType): RoleHealth {
  const [maxHealth, maxHumeShield = 0] = ROLE_HEALTH[role];
  return { maxHealth, maxHumeShield };
}
