// The plugin reads each value of a flag, prints it back to text, and only then uses it.
import { spanOf } from "../../../../grammar/tokens.js";
import { readDuration } from "../../../../runtime/values/words.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import type { JudgedFile } from "./judged.js";
import { lineAround } from "./rewriter.js";
import type { Word } from "./words.js";
import { codeInText, printedBack } from "./words.js";

/** These take any number of any words, so a changed or a surplus word does not stop the file from loading. */
function takesAnyWords(name: string): boolean {
  return name.endsWith("Message") || ["description", "neededRank", "neededPermission", "forRoles"].includes(name);
}

export function judgeFlagLine(code: readonly Word[], comment: readonly Word[], file: JudgedFile): void {
  const [, written, ...values] = code;
  const name = written.text.replace(/^"|"$/g, "");
  if (name !== written.text) {
    const does = "the name of a flag or of its '--' line cannot be in quotes";
    file.reporter.report(refusal.flagValue, written, { does, instead: `Write ${name}.`, fix: name });
  }
  for (const value of values) judgeValue(name, value, file);
  if (comment.length > 0 && name !== "InteractableToyEvent") judgeComment(name, code, comment, file);
}

function judgeValue(name: string, value: Word, { reporter }: JudgedFile): void {
  const { text } = value;
  if (text[0] === '"' && codeInText(value).length > 0) {
    const does = "braces in a flag's text are filled in once, when the file loads";
    return reporter.report(refusal.flagValue, value, {
      does,
      instead: "Use other brackets, such as <name>.",
      refuses: false,
    });
  }
  const printed = printedBack(text, reporter.verdict?.server ?? "released");
  const report = (outcome: string, refuses: boolean): void =>
    reporter.report(refusal.flagValue, value, {
      does: `${text} is rewritten as '${printed}' before it is used, ${outcome}`,
      instead: `Put it in quotes: "${text}".`,
      fix: `"${text}"`,
      refuses,
    });
  if (printed === text || name === "maxUses" || name === "globalMaxUses") return;
  if (name === "cooldown" || name === "globalCooldown") {
    if (printed.includes(" ")) report("which is not one duration", true);
    else if (readDuration(printed) !== readDuration(text)) report("so the cooldown is too short", false);
  } else if (printed.toLowerCase() === text.toLowerCase() && !takesAnyWords(name)) return;
  else if (name === "arguments") report("which cannot name an argument", true);
  else if (name === "CustomCommand") report("and that becomes the command's name", printed.includes(" "));
  else report("which is not what you wrote", false);
}

function judgeComment(name: string, code: readonly Word[], comment: readonly Word[], file: JudgedFile): void {
  const { source, reporter } = file;
  const span = spanOf(comment[0], comment[comment.length - 1]);
  const { start, indent, lineEnd } = lineAround(code[0].start, source);
  const moved = source.text.slice(span.start, span.end);
  const gap = { start: code[code.length - 1].end, end: span.end };
  // A section's first line stays where it is, since a callback only works in a section that starts on line 1.
  const edits =
    code[0].text === "!--"
      ? [{ ...gap, text: lineEnd + indent + moved }]
      : [
          { start, end: start, text: indent + moved + lineEnd },
          { ...gap, text: "" },
        ];
  const cure = { title: "Move the comment to a line of its own", edits };
  reporter.report(refusal.flagComment, span, { refuses: !takesAnyWords(name), cure });
}
