import { defineMembers, defineMethod, property, type Declarations } from "../../../../../runtime/declare/index.js";
import * as arg from "../../../arg.js";
import { hasPermission } from "../../../commands/policy.js";
import type { UserGroup } from "../../model/player.js";
import { players } from "./shared.js";

export const moderation: Declarations = {
  group: "Moderation",
  methods: [
    defineMethod({
      name: "Kick",
      summary: "Disconnects players, and tells them why.",
      params: [players, arg.text("reason")],
      needs: ["kick"],
      run: ({ host }, player, reason) => host.kick(player, reason),
    }),
    defineMethod({
      name: "Ban",
      summary: "Disconnects players and keeps them out for a time.",
      params: [players, arg.duration("duration"), arg.text("reason")],
      needs: ["ban"],
      run: ({ host }, player, ms, reason) => host.ban(player, ms, reason),
    }),
    defineMethod({
      name: "Mute",
      summary: "Silences players' voices: for this round, or with `isTemporary` false, until it is revoked.",
      params: [players, arg.bool("isTemporary", { default: true })],
      needs: ["mute"],
      run: ({ host }, player, isTemporary) => host.mute(player, !isTemporary),
    }),
    defineMethod({
      name: "ResetMute",
      summary: "Lets players speak again. With `revokePermanent` false, a lasting mute is back next round.",
      params: [players, arg.bool("revokePermanent", { default: true })],
      needs: ["unmute"],
      run: ({ host }, player, revokePermanent) => host.unmute(player, revokePermanent),
    }),
    defineMethod({
      name: "SetGroup",
      summary: "Gives players a rank, or with NONE, takes theirs away.",
      params: [players, arg.text("group")],
      needs: ["set"],
      run: ({ host }, player, group) => host.set(player, "groupName", group === "NONE" ? "" : group),
    }),
    defineMethod({
      name: "HasPermission",
      summary: "Whether a player has at least one of these permissions.",
      params: [arg.player("player"), arg.many(arg.text("permissions"))],
      returns: "bool",
      run: (_, player, permissions) => permissions.some((permission) => hasPermission(player, permission)),
    }),
  ],
  members: [
    defineMembers<UserGroup>({
      space: "ser",
      owner: "ref:UserGroup",
      members: { name: property("text", "The rank's name; empty for no rank.", ({ name }) => name) },
      unsimulated: [
        ...["badgeText", "badgeColor", "permissions", "cover", "hiddenByDefault", "shared"],
        ...["kickPower", "requiredKickPower"],
      ],
    }),
  ],
};

export const dummies: Declarations = {
  group: "Dummies",
  methods: [
    defineMethod({
      name: "AddDummy",
      summary: "Joins a player that nobody controls, and returns it. It needs SetRole to come alive.",
      params: [arg.text("name")],
      returns: "player",
      needs: ["addDummy"],
      run: ({ host }, name) => host.addDummy(name),
    }),
    defineMethod({
      name: "DestroyDummy",
      summary: "Removes dummies from the server. Real players among them are left alone.",
      params: [arg.eachPlayer("dummies")],
      needs: ["removeDummy"],
      run({ host }, player) {
        if (player.isNpc) host.removeDummy(player);
      },
    }),
  ],
};
