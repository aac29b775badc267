import { arg, defineMethod, type Declarations } from "../../../declare/index.js";

const audience = arg.players("players");
const duration = arg.duration("duration");

export const messages: Declarations = {
  group: "Messages",
  methods: [
    defineMethod({
      name: "Print",
      summary: "Writes a line in the server console.",
      params: [arg.text("text"), arg.member("color", "ConsoleColor", { default: "Green" })],
      needs: ["print"],
      run: ({ host }, text, color) => host.print(text, color),
    }),
    defineMethod({
      name: "Reply",
      summary: "Answers whoever started the script.",
      params: [arg.text("message")],
      needs: ["reply"],
      run: ({ host, scheduler }, text) => host.reply(scheduler.run.origin.sender, text, false),
    }),
    defineMethod({
      name: "Error",
      summary: "Answers whoever started the script, styled as an error. The script goes on.",
      params: [arg.text("error")],
      needs: ["reply"],
      run: ({ host, scheduler }, text) => host.reply(scheduler.run.origin.sender, text, true),
    }),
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
