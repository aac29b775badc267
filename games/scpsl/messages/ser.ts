import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { players } from "../players/each-player.js";
import { messageEvents } from "./events.js";

const audience = arg.players("players");
const duration = arg.duration("duration");

export const messages: Declarations = {
  group: "Messages",
  events: messageEvents,
  methods: [
    defineMethod({
      name: "Broadcast",
      summary: "Shows text at the top of players' screens.",
      params: [audience, duration, arg.text("message")],
      needs: ["broadcast"],
      run: ({ host }, players, ms, text) => host.broadcast(players, ms, text),
    }),
    defineMethod({
      name: "AnimatedBroadcast",
      summary: "Shows a broadcast that is typed out letter by letter.",
      params: [audience, duration, arg.text("content"), arg.whole("lineBreakLength", { default: 60 })],
      needs: ["broadcast"],
      run: ({ host }, players, ms, text, lineLength) => host.broadcast(players, ms, text, lineLength),
    }),
    defineMethod({
      name: "ClearBroadcasts",
      summary: "Takes down players' broadcasts, and those still queued.",
      params: [audience],
      needs: ["clearBroadcasts"],
      run: ({ host }, players) => host.clearBroadcasts(players),
    }),
    defineMethod({
      name: "Hint",
      summary: "Shows text in the lower middle of players' screens.",
      params: [audience, duration, arg.text("message")],
      needs: ["hint"],
      run: ({ host }, players, ms, text) => host.hint(players, ms, text),
    }),
    defineMethod({
      name: "Countdown",
      summary: "Shows a broadcast in which %seconds% counts down.",
      params: [audience, duration, arg.text("title")],
      needs: ["countdown"],
      run: ({ host }, players, ms, text) => host.countdown(players, ms, text),
    }),
    defineMethod({
      name: "ClearCountdown",
      summary: "Ends players' countdowns early.",
      params: [audience],
      needs: ["clearCountdown"],
      run: ({ host }, players) => host.clearCountdown(players),
    }),
  ],
};

export const hitMarkers: Declarations = {
  group: "Player appearance",
  methods: [
    defineMethod({
      name: "ShowHitMarker",
      summary: "Flashes the cross that tells players of a hit.",
      params: [
        players,
        arg.number("size", { default: 1 }),
        arg.bool("playAudio", { default: true }),
        arg.member("type", "HitmarkerType", { default: "Regular" }),
      ],
      needs: ["showHitMarker"],
      run: ({ host }, player, size, playAudio, type) => host.showHitMarker(player, size, playAudio, type),
    }),
  ],
};
