import { memberMethod, type Param } from "../../../../runtime/declare/index.js";
import type { Env } from "../../../../runtime/engine/env.js";
import type { Player } from "../../../../runtime/values/value.js";
import { isPlayers, type Value } from "../../../../runtime/values/value.js";
import * as arg from "../../arg.js";
import { loosen } from "../../uci/arguments.js";
import * as param from "../../uci/params.js";
import type { Members } from "../../uci/tables.js";
import { findEffect } from "../model/player.js";
import { Vector2 } from "../model/toys.js";
import { clearEffects } from "./actions.js";
import { lookingAt, lookRotation } from "./player-properties.js";

const reason = param.text("reason", { default: "" });
const attacker = param.player("attacker");

const reasonOrAttacker: Param<string | Player> = {
  ...reason,
  name: "reasonOrAttacker",
  expects: "text or a player",
  convert: (given, env) => (isPlayers(given) ? attacker.convert(given, env) : reason.convert(given, env)),
};

/** CASSIE only tells of an SCP's death. */
function harm({ host }: Env<"announce">, player: Player, announcement: Value | undefined, hit: () => void): void {
  const { team, lifeId } = player;
  hit();
  if (team === "SCPs" && player.lifeId !== lifeId && typeof announcement === "string" && announcement !== "")
    host.announce({ text: announcement, subtitles: "", jingle: true, glitchScale: 0 });
}

export const BROADCAST_PARAMS = [
  param.text("text"),
  param.seconds("seconds"),
  param.text("flags", param.OPTIONAL),
  param.bool("clearPrevious", { default: false }),
] as const;

export function broadcast(
  { host }: Env<"broadcast" | "clearBroadcasts">,
  to: readonly Player[],
  text: string,
  ms: number,
  clearsPrevious: boolean,
): void {
  if (clearsPrevious) host.clearBroadcasts(to);
  host.broadcast(to, ms, text);
}

const health: Members<Player> = {
  Heal: memberMethod({
    summary: "Gives health back, up to their maximum.",
    params: [param.amount],
    needs: ["heal"],
    run: (player, { host }, amount) => host.heal(player, amount),
  }),
  Damage: memberMethod({
    summary:
      "Hurts them, with a reason and an announcement, or as an attacker would. Force and penetration do nothing.",
    params: [
      param.amount,
      reasonOrAttacker,
      param.value("announcementOrForce", param.OPTIONAL),
      ...param.ignored("penetration"),
    ],
    needs: ["damage", "announce"],
    run: (player, env, amount, cause, announcement) =>
      harm(env, player, announcement, () =>
        env.host.damage(player, typeof cause === "string" ? { amount, reason: cause } : { amount, attacker: cause }),
      ),
  }),
  Kill: memberMethod({
    summary: "Kills them, unless they are in god mode. CASSIE makes the announcement if they were an SCP.",
    params: [reason, param.text("announcement", param.OPTIONAL)],
    needs: ["kill", "announce"],
    run: (player, env, cause, announcement) => harm(env, player, announcement, () => env.host.kill(player, cause)),
  }),
  AddRegeneration: memberMethod({
    summary: "Heals them by `rate` each second.",
    params: [param.number("rate"), param.seconds("seconds")],
    needs: ["regenerate"],
    run: (player, { host }, rate, ms) => host.regenerate(player, rate, ms),
  }),
  CreateAhpProcess: memberMethod({
    summary: "Adds artificial health, which absorbs the share `efficacy` of each hit and decays after `sustain`.",
    params: [
      param.amount,
      param.number("limit", { min: 0 }),
      param.number("decay"),
      param.number("efficacy", { min: 0, max: 1 }),
      param.seconds("sustain"),
      param.bool("persistent"),
    ],
    needs: ["addArtificialHealth"],
    run: (player, { host }, amount, limit, decay, efficacy, sustain, isPersistent) =>
      host.addArtificialHealth(player, { amount, limit, decay: Math.max(0, decay), efficacy, sustain, isPersistent }),
  }),
  SetRole: memberMethod({
    summary: "Changes their role. The flags say whether they get its loadout and go to its spawn point.",
    params: [
      param.member("role", "RoleTypeId"),
      param.member("reason", "RoleChangeReason", { default: "RemoteAdmin" }),
      loosen(arg.flags("flags", "RoleSpawnFlags", { default: ["All"], anyCase: true })),
    ],
    needs: ["setRole"],
    run: (player, { host }, role, why, flags) => host.setRole(player, role, why, flags),
  }),
};

const messages: Members<Player> = {
  SendBroadcast: memberMethod({
    summary: "Shows text at the top of their screen. The flags do nothing.",
    params: BROADCAST_PARAMS,
    needs: ["broadcast", "clearBroadcasts"],
    run: (player, env, text, ms, _flags, clearsPrevious) => broadcast(env, [player], text, ms, clearsPrevious),
  }),
  ClearBroadcasts: memberMethod({
    summary: "Takes down their broadcasts.",
    needs: ["clearBroadcasts"],
    run: (player, { host }) => host.clearBroadcasts([player]),
  }),
  SendHint: memberMethod({
    summary: "Shows text in the lower middle of their screen, for 3 seconds unless told otherwise.",
    params: [param.text("text"), param.seconds("seconds", { default: 3 })],
    needs: ["hint"],
    run: (player, { host }, text, ms) => host.hint([player], ms, text),
  }),
  SendConsoleMessage: memberMethod({
    summary: "Writes a line in their own console.",
    params: [param.text("text"), param.text("color", { default: "green" })],
    needs: ["consoleMessage"],
    run: (player, { host }, text, color) => host.consoleMessage(player, text, color),
  }),
  SendHitMarker: memberMethod({
    summary: "Flashes the cross that tells of a hit.",
    params: [param.number("size", { default: 1 })],
    needs: ["showHitMarker"],
    run: (player, { host }, size) => host.showHitMarker(player, size, true, "Regular"),
  }),
};

const effects: Members<Player> = {
  EnableEffect: memberMethod({
    summary: "Puts a status effect on them, as in EnableEffect[Invisible](1, 8). With 0 seconds it has no end.",
    params: [
      param.effect,
      param.intensity,
      param.seconds("seconds", { default: 0 }),
      param.bool("addDuration", { default: false }),
    ],
    needs: ["setEffect"],
    run: (player, { host }, effect, intensity, ms, addsTime) => host.setEffect(player, effect, intensity, ms, addsTime),
  }),
  DisableEffect: memberMethod({
    summary: "Takes a status effect off them.",
    params: [param.effect],
    needs: ["setEffect"],
    run: (player, { host }, effect) => host.setEffect(player, effect, 0, 0, false),
  }),
  DisableAllEffects: memberMethod({
    summary: "Takes every status effect off them.",
    needs: ["setEffect"],
    run: (player, env) => clearEffects(env, player),
  }),
  HasEffect: memberMethod({
    summary: "Whether a status effect is active on them.",
    params: [param.effect],
    returns: "bool",
    run: (player, _, effect) => findEffect(player, effect) !== undefined,
  }),
  GetEffect: memberMethod({
    summary: "A status effect, or null while it is not active.",
    params: [param.effect],
    returns: "ref:Effect",
    run: (player, _, effect) => findEffect(player, effect) ?? null,
  }),
};

const movement: Members<Player> = {
  SetPosition: memberMethod({
    summary: "Moves them to a point on the map.",
    portable: "Player.Position = position",
    params: [param.position],
    needs: ["teleport"],
    run: (player, { host }, position) => host.teleport(player, position),
  }),
  Move: memberMethod({
    summary: "Moves them by an offset.",
    params: [param.thing("offset", "Vector3")],
    needs: ["teleport"],
    run: (player, { host }, offset) => host.teleport(player, player.position.plus(offset)),
  }),
  Rotate: memberMethod({
    summary: "Turns their view by degrees upwards and degrees around.",
    params: [param.thing("angles", "Vector2")],
    needs: ["set"],
    run(player, { host }, by) {
      const { x, y } = lookRotation(player);
      host.set(player, "rotation", lookingAt(new Vector2(x + by.x, y + by.y)));
    },
  }),
  Jump: memberMethod({
    summary: "Sends them upwards.",
    params: [param.number("strength", { default: 4.9 })],
    needs: ["jump"],
    run: (player, { host }, strength) => host.jump(player, strength),
  }),
};

const moderation: Members<Player> = {
  Kick: memberMethod({
    summary: "Disconnects them, and tells them why.",
    params: [reason],
    needs: ["kick"],
    run: (player, { host }, why) => host.kick(player, why),
  }),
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

export const playerMethods: Members<Player> = {
  ...health,
  ...messages,
  ...effects,
  ...movement,
  ...moderation,
  Disconnect: { ...moderation.Kick, summary: "The same as Kick." },
};
