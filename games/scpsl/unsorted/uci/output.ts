import { memberMethod, property, type Declarations, type Member } from "../../../../runtime/declare/index.js";
import * as param from "../../uci/params.js";
import { classTable, order, type Members } from "../../uci/tables.js";
import { numberIn, print } from "../../uci/values.js";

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

function logger(color: string): Member<unknown> {
  return memberMethod({
    summary: `Writes a ${color.toLowerCase()} line in the server console.`,
    params: [message],
    needs: ["print"],
    run: (_, { host }, text) => host.print(text, color),
  });
}

const loggerMembers: Members<unknown> = {
  Info: logger("White"),
  Warn: logger("Yellow"),
  Error: logger("Red"),
  Debug: memberMethod({
    summary: "Writes a gray line in the server console, unless `isPrinted` is false.",
    params: [message, param.bool("isPrinted", { default: true })],
    needs: ["print"],
    run(_, { host }, text, isPrinted) {
      if (isPrinted) host.print(text, "Gray");
    },
  }),
  Raw: memberMethod({
    summary: "Writes a line of any colour in the server console.",
    params: [message, param.member("color", "ConsoleColor")],
    needs: ["print"],
    run: (_, { host }, text, color) => host.print(text, color),
  }),
};

export const output: Declarations = {
  group: "UCI announcer and logger",
  members: [
    classTable(
      "Announcer Cassie",
      announcerMembers,
      "LineDatabase AllLines CollectionNames IsValid CalculateDuration ScpTermination ConvertTeam ConvertNumber ConvertScp",
    ),
    classTable("Logger Log", loggerMembers),
  ],
};
