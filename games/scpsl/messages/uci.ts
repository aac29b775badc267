import { defineMethod, memberMethod, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";

const text = param.text("text");
const seconds = param.seconds("seconds");
const player = param.eachPlayer("player");

const BROADCAST_MS = 5000;

export const messageCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:ServerBroadcast",
      summary: "Shows text at the top of everybody's screen for 5 seconds.",
      params: [text],
      needs: ["broadcast", "players"],
      run: ({ host }, message) => host.broadcast(host.players(), BROADCAST_MS, message),
    }),
    defineMethod({
      name: "uci:Broadcast",
      summary: "Shows text at the top of everybody's screen.",
      portable: 'ServerBroadcast text, or Server::SendBroadcast("text", seconds)',
      params: [seconds, text],
      needs: ["broadcast", "players"],
      run: ({ host }, ms, message) => host.broadcast(host.players(), ms, message),
    }),
    defineMethod({
      name: "uci:PlayerBroadcast",
      summary: "Shows text at the top of a player's screen for 5 seconds.",
      params: [player, text],
      needs: ["broadcast"],
      run: ({ host }, target, message) => host.broadcast([target], BROADCAST_MS, message),
    }),
    defineMethod({
      name: "uci:SendHint",
      summary: "Shows text in the lower middle of a player's screen, unless it is empty.",
      params: [player, seconds, text],
      needs: ["hint"],
      run({ host }, target, ms, message) {
        if (message !== "") host.hint([target], ms, message);
      },
    }),
    defineMethod({
      name: "uci:Log",
      summary: "Writes a line in the server console.",
      params: [text],
      needs: ["print"],
      run: ({ host }, line) => host.print(line, "Green"),
    }),
  ],
};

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

export const playerMessageMembers: Members<Player> = {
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

export const serverMessageMembers: Members<unknown> = {
  SendBroadcast: memberMethod({
    summary: "Shows text at the top of everybody's screen. The flags do nothing.",
    params: BROADCAST_PARAMS,
    needs: ["players", "broadcast", "clearBroadcasts"],
    run: (_, env, text, ms, _flags, clearsPrevious) => broadcast(env, env.host.players(), text, ms, clearsPrevious),
  }),
  ClearBroadcasts: memberMethod({
    summary: "Takes down the broadcasts of one player, or of everybody.",
    params: [param.player("player", param.OPTIONAL)],
    needs: ["players", "clearBroadcasts"],
    run: (_, { host }, player) => host.clearBroadcasts(player ? [player] : host.players()),
  }),
  SendAdminChatMessage: memberMethod({
    summary: "Writes a line in the console of everybody who has Remote Admin access.",
    params: [param.text("text"), ...param.ignored("isSilent")],
    needs: ["players", "consoleMessage"],
    run(_, { host }, text) {
      for (const player of host.players()) if (player.hasRemoteAdminAccess) host.consoleMessage(player, text, "green");
    },
  }),
};
