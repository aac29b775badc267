import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { cassieEvents } from "./events.js";

const speech = [
  arg.options("mode", ["jingle", "noJingle"]),
  arg.text("message"),
  arg.text("subtitles", { default: "" }),
] as const;

export const announcements: Declarations = {
  group: "CASSIE and intercom",
  events: cassieEvents,
  methods: [
    defineMethod({
      name: "Cassie",
      summary: "Has CASSIE say something to everyone, after what it is saying already.",
      params: [...speech, arg.number("glitchScale", { min: 0, max: 1, default: 0 })],
      needs: ["announce"],
      run: ({ host }, mode, text, subtitles, glitchScale) =>
        host.announce({ text, subtitles, jingle: mode === "jingle", glitchScale }),
    }),
    defineMethod({
      name: "PlayerCassie",
      summary: "Has CASSIE say something that only some players hear.",
      params: [arg.players("players"), ...speech],
      needs: ["announce"],
      run: ({ host }, to, mode, text, subtitles) =>
        host.announce({ to, text, subtitles, jingle: mode === "jingle", glitchScale: 0 }),
    }),
    defineMethod({
      name: "ClearCassie",
      summary: "Cuts CASSIE off, and drops what it had yet to say.",
      needs: ["clearAnnouncements"],
      run: ({ host }) => host.clearAnnouncements(),
    }),
    defineMethod({
      name: "IsCassieSpeaking",
      summary: "Whether CASSIE is in the middle of an announcement to everyone.",
      returns: "bool",
      needs: ["isAnnouncing"],
      run: ({ host }) => host.isAnnouncing(),
    }),
  ],
};
