import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Member,
} from "../../../runtime/declare/index.js";
import { Collection, type Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { roleHealthProperties, UNSIMULATED_ROLE_HEALTH } from "../health/ser-properties.js";
import { players } from "../players/each-player.js";
import { infoMethod, type Members } from "../properties.js";
import { roleEvents } from "./events.js";
import { hasSpawnFlag, type Role, type SpawnFlags } from "./model.js";

/** The flags as one name, the way the game prints them. */
function spawnFlagsName(flags: SpawnFlags): string {
  const isAll = hasSpawnFlag(flags, "AssignInventory") && hasSpawnFlag(flags, "UseSpawnpoint");
  return isAll ? "All" : (flags[0] ?? "None");
}

const OWN = {
  roleTypeId: property("enum:RoleTypeId", "Which role it is.", ({ roleTypeId }) => roleTypeId),
  team: property("enum:Team", "Its team.", ({ team }) => team),
  roleName: property("text", "Its name as players read it.", ({ roleName }) => roleName),
  roleColor: property("color", "Its colour.", ({ color }) => color),
  ...roleHealthProperties,
  serverSpawnReason: property("enum:RoleChangeReason", "Why it was given.", ({ spawnReason }) => spawnReason),
  serverSpawnFlags: property("list:enum:RoleSpawnFlags", "What came with it.", (it) => Collection.of(it.spawnFlags)),
} satisfies Record<string, Member<Role>>;

export const roles: Declarations = {
  group: "Roles",
  events: roleEvents,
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
        ...["activeTime", "uniqueLifeIdentifier", "fpcModule", "subroutineModule", "voiceModule"],
        ...UNSIMULATED_ROLE_HEALTH,
        ...["spawnpointHandler", "ragdoll", "gameObject", "transform"],
      ],
    }),
  ],
};

export const roleChanges: Declarations = {
  group: "Player state",
  methods: [
    defineMethod({
      name: "SetRole",
      summary: "Changes players' role. The flags say whether they get its loadout and go to its spawn point.",
      params: [
        players,
        arg.member("role", "RoleTypeId"),
        arg.flags("spawnFlags", "RoleSpawnFlags", { default: ["All"] }),
        arg.member("reason", "RoleChangeReason", { default: "RemoteAdmin" }),
      ],
      needs: ["setRole"],
      run: ({ host }, player, role, flags, reason) => host.setRole(player, role, reason, flags),
    }),
  ],
};

export const disguises: Declarations = {
  group: "Player appearance",
  methods: [
    defineMethod({
      name: "SetAppearance",
      summary: "Makes players look like another role, to some viewers or to everyone. Their real role stays.",
      plugin: "Exiled",
      params: [players, arg.member("role", "RoleTypeId"), arg.players("viewers", { optional: true })],
      needs: ["setAppearance", "players"],
      run: ({ host }, player, role, viewers) => host.setAppearance(player, role, viewers ?? host.players()),
    }),
  ],
};

export const playerRoleProperties: Members<Player> = {
  role: property("enum:RoleTypeId", "Their role.", (player) => player.role),
  team: property("enum:Team", "Their role's team.", (player) => player.team),
  isAlive: property("bool", "Whether they are alive.", (player) => player.team !== "Dead"),
  roleRef: property("ref:Role", "Their role, as a reference.", (player) => player.roleRef),
  roleColor: property("color", "Their role's colour.", (player) => player.roleRef.color),
  roleChangeReason: property(
    "enum:RoleChangeReason",
    "Why they got their role.",
    (player) => player.roleRef.spawnReason,
  ),
  roleSpawnFlags: property("enum:RoleSpawnFlags", "What came with their role.", (player) =>
    spawnFlagsName(player.roleRef.spawnFlags),
  ),
  lifeId: property("whole", "A number that changes with every role change.", (player) => player.lifeId),
  unitId: property("whole", "The number of their Foundation unit, or -1.", (player) => player.unitId),
  unit: property("text", "The name of their Foundation unit; empty without one.", (player) => player.unit),
};
