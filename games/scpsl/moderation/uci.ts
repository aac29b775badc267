import { fieldSetter, memberMethod, property } from "../../../runtime/declare/index.js";
import type { Declarations } from "../../../runtime/declare/library.js";
import type { Member } from "../../../runtime/declare/member.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { instanceTable, playerField, serProperties } from "../uci/tables.js";
import type { UserGroup } from "./model.js";

const reason = param.text("reason", { default: "" });
const enabled = param.bool("enabled");

const kick: Member<Player> = memberMethod({
  summary: "Disconnects them, and tells them why.",
  params: [reason],
  needs: ["kick"],
  run: (player, { host }, why) => host.kick(player, why),
});

export const playerModerationMembers: Members<Player> = {
  ...serProperties<Player>(
    "player",
    "RemoteAdminAccess=hasRemoteAdminAccess IsGlobalModerator IsNorthwoodStaff IsMuted IsIntercomMuted",
  ),
  GroupName: playerField("groupName", param.text("name")),
  GroupColor: property("text", "The colour of their rank.", (player) => player.groupColor, {
    setter: fieldSetter("groupColor", param.text("color")),
  }),
  IsGodModeEnabled: playerField("isGodModeEnabled", enabled),
  IsNoclipEnabled: playerField("isNoclipEnabled", enabled),
  IsBypassEnabled: playerField("isBypassEnabled", enabled),
  IsSpectatable: playerField("isSpectatable", enabled),
  Kick: kick,
  Disconnect: { ...kick, summary: "The same as Kick." },
  Ban: memberMethod({
    summary: "Disconnects them and keeps them out for a time.",
    params: [param.text("reason"), param.seconds("seconds")],
    needs: ["ban"],
    run: (player, { host }, why, ms) => host.ban(player, ms, why),
  }),
  Mute: memberMethod({
    summary: "Silences their voice: for this round, or until it is revoked.",
    params: [param.bool("isTemporary", { default: true })],
    needs: ["mute"],
    run: (player, { host }, isTemporary) => host.mute(player, !isTemporary),
  }),
  Unmute: memberMethod({
    summary: "Lets them speak again. Unless it is revoked, a lasting mute is back next round.",
    params: [param.bool("revoke")],
    needs: ["unmute"],
    run: (player, { host }, revokes) => host.unmute(player, revokes),
  }),
};

export const rankTables: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [instanceTable<UserGroup>("ref:UserGroup", { shared: "Name" })],
};
