import { defineMembers, property, type Declarations, type Member } from "../../../../../runtime/declare/index.js";
import { Collection } from "../../../../../runtime/values/value.js";
import { hasSpawnFlag, type Role, type SpawnFlags } from "../../model/role.js";
import { infoMethod } from "./shared.js";

/** The flags as one name, the way the game prints them. */
export function spawnFlagsName(flags: SpawnFlags): string {
  const isAll = hasSpawnFlag(flags, "AssignInventory") && hasSpawnFlag(flags, "UseSpawnpoint");
  return isAll ? "All" : (flags[0] ?? "None");
}

const OWN = {
  roleTypeId: property("enum:RoleTypeId", "Which role it is.", ({ roleTypeId }) => roleTypeId),
  team: property("enum:Team", "Its team.", ({ team }) => team),
  roleName: property("text", "Its name as players read it.", ({ roleName }) => roleName),
  roleColor: property("color", "Its colour.", ({ color }) => color),
  maxHealth: property("number", "The health that it starts with.", ({ maxHealth }) => maxHealth),
  serverSpawnReason: property("enum:RoleChangeReason", "Why it was given.", ({ spawnReason }) => spawnReason),
  serverSpawnFlags: property("list:enum:RoleSpawnFlags", "What came with it.", (it) => Collection.of(it.spawnFlags)),
} satisfies Record<string, Member<Role>>;

export const roles: Declarations = {
  group: "Roles",
  methods: [
    infoMethod({ name: "RoleInfo", summary: "Reads a fact about a role.", portable: "{*role -> roleTypeId}" }, "Role", {
      type: OWN.roleTypeId,
      team: OWN.team,
      name: OWN.roleName,
    }),
  ],
  members: [
    defineMembers<Role>({
      space: "ser",
      owner: "ref:Role",
      members: OWN,
      unsimulated: [
        ...["activeTime", "uniqueLifeIdentifier", "fpcModule", "subroutineModule", "voiceModule", "humeShieldModule"],
        ...["spawnpointHandler", "ragdoll", "gameObject", "transform"],
      ],
    }),
  ],
};
