import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { ucrEvents } from "./events.js";
import type { UcrRole, UcrRoleInstance } from "./model.js";

const plugin = "UncomplicatedCustomRoles";
const roleId = arg.whole("roleId");

const ucrRole = arg.reference("role", "UCRRole");

function instancesOf({ host }: Env<"players" | "ucrInstance">, { id }: UcrRole): UcrRoleInstance[] {
  const instances = host.players().flatMap((player) => host.ucrInstance(player) ?? []);
  return instances.filter(({ role }) => role.id === id);
}

export const ucr: Declarations = {
  group: "UCR",
  events: ucrEvents,
  renamed: { GetUCRRole: "UCR.GetRole", SetUCRRole: "UCR.SetRole", GetPlayersWithUCRRole: "UCR.GetPlayersWithRole" },
  methods: [
    defineMethod({
      name: "UCR.GetRole",
      summary: "A player's role in UncomplicatedCustomRoles. The reference is invalid if they have none.",
      plugin,
      params: [arg.player("player")],
      returns: "ref:UCRRole",
      needs: ["ucrRole"],
      run: ({ host }, player) => host.ucrRole(player),
    }),
    defineMethod({
      name: "UCR.SetRole",
      summary: "Spawns a player as a role of UncomplicatedCustomRoles.",
      plugin,
      params: [arg.player("player"), roleId],
      needs: ["setUcrRole"],
      run: ({ host }, player, id) => host.setUcrRole(player, id),
    }),
    defineMethod({
      name: "UCR.GetPlayersWithRole",
      summary: "The players who have this role of UncomplicatedCustomRoles.",
      plugin,
      params: [roleId],
      returns: "players",
      needs: ["players", "ucrRole"],
      run: ({ host }, id) => host.players().filter((player) => host.ucrRole(player)?.id === id),
    }),
    defineMethod({
      name: "UCR.GetRoles",
      summary: "Every registered role of UncomplicatedCustomRoles, lowest id first.",
      plugin,
      returns: "list:ref:UCRRole",
      needs: ["ucrRoles"],
      run: ({ host }) => Collection.of(host.ucrRoles().toSorted((a, b) => a.id - b.id)),
    }),
    defineMethod({
      name: "UCR.GetRoleById",
      summary: "The registered role with this id. An unknown id is an error.",
      plugin,
      params: [roleId],
      returns: "ref:UCRRole",
      needs: ["ucrRoleWithId"],
      run: ({ host }, id) => host.ucrRoleWithId(id),
    }),
    defineMethod({
      name: "UCR.GetRoleByName",
      summary: "The registered role with this name, in any letter case. An unknown name is an error.",
      plugin,
      params: [arg.text("roleName")],
      returns: "ref:UCRRole",
      needs: ["ucrRoles"],
      run({ host }, name) {
        const roles = host.ucrRoles();
        const found = roles.find((role) => role.name.toLowerCase() === name.toLowerCase());
        if (found) return found;
        const hint =
          suggest(
            name,
            roles.map((role) => role.name),
          ) || "No role is registered; a scenario lists them under ucrRoles.";
        throw new ScriptError(`${plugin} has no role called ${quote(name)}. ${hint}`);
      },
    }),
    defineMethod({
      name: "UCR.GetRoleInstance",
      summary: "A player's life in their role. The reference is invalid if they have none.",
      plugin,
      params: [arg.player("player")],
      returns: "ref:UCRRoleInstance",
      needs: ["ucrInstance"],
      run: ({ host }, player) => host.ucrInstance(player),
    }),
    defineMethod({
      name: "UCR.GetRoleInstances",
      summary: "One instance for each player who has this role now.",
      plugin,
      params: [ucrRole],
      returns: "list:ref:UCRRoleInstance",
      needs: ["players", "ucrInstance"],
      run: (env, role) => Collection.of(instancesOf(env, role)),
    }),
    defineMethod({
      name: "UCR.GetSpawnedCount",
      summary: "How many players have this role now.",
      plugin,
      params: [ucrRole],
      returns: "whole",
      needs: ["players", "ucrInstance"],
      run: (env, role) => instancesOf(env, role).length,
    }),
    defineMethod({
      name: "UCR.IsRegistered",
      summary: "Whether a role is registered. It takes a reference to the role, not its id.",
      plugin,
      params: [ucrRole],
      returns: "bool",
      needs: ["ucrRoles"],
      run: ({ host }, role) => host.ucrRoles().some(({ id }) => id === role.id),
    }),
    defineMethod({
      name: "UCR.RemoveRole",
      summary:
        "Takes a player's role away; false if they had none. With `resetRole`, their health and the like start afresh.",
      plugin,
      params: [arg.player("player"), arg.bool("resetRole", { default: false })],
      returns: "bool",
      needs: ["removeUcrRole"],
      run: ({ host }, player, resets) => host.removeUcrRole(player, resets),
    }),
    defineMethod({
      name: "UCRRoleInfo",
      summary: "One fact about a role of UncomplicatedCustomRoles.",
      plugin,
      portable: "{*role -> name} and its other properties",
      params: [ucrRole, arg.options("info", ["id", "name", "role", "team", "roleAppearance"])],
      returns: "literal",
      returnsByOption: {
        id: "whole",
        name: "text",
        role: "enum:RoleTypeId",
        team: "enum:Team",
        roleAppearance: "enum:RoleTypeId",
      },
      run: (_, role, info) => role[info],
    }),
  ],
  members: [
    defineMembers<UcrRole>({
      space: "ser",
      owner: "ref:UCRRole",
      members: {
        id: property("whole", "Its number in the plugin's config.", ({ id }) => id),
        name: property("text", "Its name.", ({ name }) => name),
        role: property("enum:RoleTypeId", "The game role that it is built on.", ({ role }) => role),
        team: property("enum:Team", "The team that it fights for.", ({ team }) => team),
        roleAppearance: property("enum:RoleTypeId", "The role that others see.", (role) => role.roleAppearance),
        object: property(
          "ref:UCRRole",
          "The plugin's own object for it, which has the same properties.",
          (role) => role,
        ),
      },
      unsimulated: ["nickname", "customInfo", "badgeName", "badgeColor", "health", "inventory", "spawnSettings"],
    }),
    defineMembers<UcrRoleInstance>({
      space: "ser",
      owner: "ref:UCRRoleInstance",
      members: {
        id: property("text", "A text that no other instance has.", ({ id }) => id),
        player: property("player", "Who has the role.", ({ player }) => player),
        role: property("ref:UCRRole", "The role.", ({ role }) => role),
        isActive: property("bool", "Whether the player still has the role.", ({ isActive }) => isActive),
        object: property(
          "ref:UCRRoleInstance",
          "The plugin's own object for it, which has the same properties.",
          (it) => it,
        ),
      },
      unsimulated: ["spawnTime", "badge", "infiniteEffects", "isCustomNickname", "customModules"],
    }),
  ],
};
