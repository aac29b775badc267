import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { classTable, order } from "../uci/tables.js";
import { numberIn, print } from "../uci/values.js";

const message = param.text("text");

const jingle = param.bool("jingle", { default: true });

const announce: Member<unknown> = memberMethod({
  summary:
    "Has CASSIE say something: (text, subtitles, jingle, priority, glitchScale), or the older (text, held, jingle, showSubtitles, subtitles).",
  params: [
    message,
    param.value("subtitlesOrHeld", param.OPTIONAL),
    jingle,
    param.value("priorityOrShowSubtitles", param.OPTIONAL),
    param.value("glitchScaleOrSubtitles", param.OPTIONAL),
  ],
  needs: ["announce"],
  run(_, { host }, text, second, hasJingle, fourth, fifth) {
    const isOlder = typeof second === "boolean";
    const subtitles = isOlder ? (fourth === false ? "" : fifth) : second;
    const glitchScale = Math.min(1, Math.max(0, isOlder ? 0 : (numberIn(fifth ?? 0) ?? 0)));
    host.announce({ text, subtitles: print(subtitles ?? ""), jingle: hasJingle, glitchScale });
  },
});

const announcerMembers: Members<unknown> = {
  IsSpeaking: property("bool", "Whether CASSIE is speaking.", (_, { host }) => host.isAnnouncing(), {
    needs: ["isAnnouncing"],
  }),
  Message: announce,
  Announce: { ...announce, summary: "The same as Message.", portable: "Message" },
  GlitchyMessage: memberMethod({
    summary: "Has CASSIE say something with glitches, as strongly as the greater chance says.",
    params: [message, param.number("glitchChance", { min: 0, max: 1 }), param.number("jamChance", { min: 0, max: 1 })],
    needs: ["announce"],
    run: (_, { host }, text, glitch, jam) =>
      host.announce({ text, subtitles: "", jingle: true, glitchScale: Math.max(glitch, jam) }),
  }),
  Clear: order("clearAnnouncements", "Cuts CASSIE off, and drops what it had yet to say."),
};

export const announcerClass: Declarations = {
  group: "UCI announcer and logger",
  members: [
    classTable(
      "Announcer Cassie",
      announcerMembers,
      "LineDatabase AllLines CollectionNames IsValid CalculateDuration ScpTermination ConvertTeam ConvertNumber ConvertScp",
    ),
  ],
};
