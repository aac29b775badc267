import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { hasPermission } from "../commands/policy.js";
import { fieldMethod, players } from "../players/each-player.js";
import type { Members } from "../properties.js";
import { moderationEvents } from "./events.js";
import type { UserGroup } from "./model.js";

const enabled = arg.bool("enabled");

export const moderation: Declarations = {
  group: "Moderation",
  events: moderationEvents,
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

export const adminPowers: Declarations = {
  group: "Player state",
  renamed: { Bypass: "SetBypass", Godmode: "SetGodMode", Noclip: "SetNoclip" },
  methods: [
    fieldMethod("SetBypass", "Lets players open everything without a keycard, or not.", "isBypassEnabled", enabled),
    fieldMethod("SetGodMode", "Makes players immune to all damage, or not.", "isGodModeEnabled", enabled),
    fieldMethod("SetNoclip", "Lets players fly through walls, or not.", "isNoclipEnabled", enabled),
    fieldMethod("SetSpectatability", "Lets spectators watch these players, or not.", "isSpectatable", enabled),
  ],
};

export const playerModerationProperties: Members<Player> = {
  groupName: property("text", "Their rank; empty without one.", (player) => player.groupName),
  hasRemoteAdminAccess: property(
    "bool",
    "Whether they can open Remote Admin.",
    (player) => player.hasRemoteAdminAccess,
  ),
  isGlobalModerator: property("bool", "Whether they moderate on every server.", (player) => player.isGlobalModerator),
  isNorthwoodStaff: property("bool", "Whether they work for the game's makers.", (player) => player.isNorthwoodStaff),
  isMuted: property("bool", "Whether their voice is muted.", (player) => player.isMuted),
  isIntercomMuted: property("bool", "Whether they are barred from the intercom.", (player) => player.isIntercomMuted),
  isBypassEnabled: property("bool", "Whether they need no keycard.", (player) => player.isBypassEnabled),
  isGodModeEnabled: property("bool", "Whether they are immune to damage.", (player) => player.isGodModeEnabled),
  isNoclipEnabled: property("bool", "Whether they can fly through walls.", (player) => player.isNoclipEnabled),
  isSpectatable: property("bool", "Whether spectators can watch them.", (player) => player.isSpectatable),
};
