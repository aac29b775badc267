import { defineInfo, defineMethod, type Declarations } from "../../../../../runtime/declare/index.js";
import { Duration } from "../../../../../runtime/values/value.js";
import * as arg from "../../../arg.js";
import type { Enum } from "../../../enums.js";
import type { Intercom } from "../../model/facility-systems.js";

const speech = [
  arg.options("mode", ["jingle", "noJingle"]),
  arg.text("message"),
  arg.text("subtitles", { default: "" }),
] as const;

function timeLeftOf(state: Enum<"IntercomState">, intercom: Intercom): Duration {
  return intercom.state === state ? intercom.timeLeft : new Duration(0);
}

export const announcements: Declarations = {
  group: "CASSIE and intercom",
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
    defineMethod({
      name: "SetIntercomState",
      summary: "Puts the intercom in a state, such as Ready to end its cooldown.",
      params: [arg.member("state", "IntercomState")],
      needs: ["intercom", "set"],
      run: ({ host }, state) => host.set(host.intercom(), "state", state),
    }),
    defineMethod({
      name: "SetIntercomText",
      summary: "Sets the text on the intercom's screen. With empty text, it shows its own.",
      params: [arg.text("text")],
      needs: ["intercom", "set"],
      run: ({ host }, text) => host.set(host.intercom(), "textOverride", text),
    }),
    defineInfo({
      name: "IntercomInfo",
      summary: "Tells about the intercom.",
      needs: ["intercom"],
      options: {
        state: ["enum:IntercomState", ({ host }) => host.intercom().state],
        speaker: ["players", ({ host }) => host.intercom().speaker ?? []],
        cooldown: ["duration", ({ host }) => timeLeftOf("Cooldown", host.intercom())],
        speechTimeLeft: ["duration", ({ host }) => timeLeftOf("InUse", host.intercom())],
        textOverride: ["text", ({ host }) => host.intercom().textOverride],
      },
    }),
  ],
};
