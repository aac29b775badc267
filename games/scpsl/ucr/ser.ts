import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import type { UcrRole } from "./model.js";

const plugin = "UncomplicatedCustomRoles";
const roleId = arg.whole("roleId");

export const ucr: Declarations = {
  group: "UCR",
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
      name: "UCRRoleInfo",
      summary: "One fact about a role of UncomplicatedCustomRoles.",
      plugin,
      portable: "{*role -> name} and its other properties",
      params: [arg.reference("role", "UCRRole"), arg.options("info", ["id", "name", "role", "team", "roleAppearance"])],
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
      },
      unsimulated: ["nickname", "customInfo", "badgeName", "badgeColor", "health", "inventory", "spawnSettings"],
    }),
  ],
};
