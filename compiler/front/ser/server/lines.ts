// Comments and flag lines, which the plugin reads as words like any others.
import { lexLine } from "../../../../grammar/ser/lexer.js";
import { LIMITS } from "../../../../runtime/limits.js";
import { Color } from "../../../../runtime/values/value.js";
import { readLiteral } from "../../../../runtime/values/words.js";
import { short } from "../../../diagnostics/diagnostic.js";
import { Reporter } from "../../../diagnostics/reporter.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import { judgeFlagLine } from "./flags.js";
import type { JudgedFile } from "./judged.js";
import type { WordFault } from "./word-faults.js";
import { WordReader } from "./word-faults.js";
import type { Word } from "./words.js";
import { codeInText, wordsOf } from "./words.js";

/** Any other line has nothing that the plugin could read otherwise than serc's lexer does. */
const NEEDS_READING = /#|^\s*!?--\s|`|~\{/;

const isFlagMarker = ({ text }: Word): boolean => text === "!--" || text === "--";

export function judgeLines(file: JudgedFile, hasErrors: (line: string) => boolean): void {
  const { source, reporter, library, trees } = file;
  const reader = new WordReader(library, hasErrors);
  // The plugin skips whatever stands above the first flag.
  const from = trees[0]?.flag?.start ?? 0;
  for (const { 0: line, index } of source.text.slice(from).matchAll(/[^\r\n]+/g)) {
    if (!NEEDS_READING.test(line) || reporter.isFull) continue;
    const words = wordsOf(line, from + index);
    const commentStart = lexLine(line, from + index, LIMITS).tokens.at(-1)?.end ?? 0;
    const code = words.filter(({ start }) => start < commentStart);
    const comment = words.slice(code.length);
    for (const fault of reader.faultsIn(comment)) reportFault(fault, "comment", reporter);
    if (code.length === 0) judgeColourComment(comment[0], reporter);
    else if (isFlagMarker(code[0])) {
      for (const fault of reader.faultsIn(code)) reportFault(fault, "flag", reporter);
      judgeFlagLine(code, comment, file);
    } else judgeEscapes(code, reader, reporter);
  }
}

function reportFault({ word, kind }: WordFault, place: "comment" | "flag", reporter: Reporter): void {
  const written = short(word.text);
  const isFlag = place === "flag";
  const fix = isFlag && !/["{`]/.test(word.text) ? `"${word.text}"` : undefined;
  if (kind === "number") {
    const does = `it takes ${written} for a duration with a wrong unit${isFlag ? "" : ", even in a comment"}`;
    return reporter.report(refusal.numberWord, word, { does, fix });
  }
  if (kind === "retired") return reporter.report(refusal.retiredWord, word, { fix });
  const problem = kind === "unclosed" ? `this ${word.text[0]} is never closed` : `${written} holds no value`;
  if (!isFlag) {
    const instead = kind === "unclosed" ? "Close it on this line, or leave it out." : "Leave the braces out.";
    return reporter.report(refusal.comment, word, { does: `it reads comments as code, and ${problem}`, instead });
  }
  const instead = kind === "unclosed" ? "Put the value in quotes." : "Use other brackets, such as <name>.";
  reporter.report(refusal.flagValue, word, { does: `it reads a flag's values as code, and ${problem}`, instead });
}

function judgeColourComment(first: Word | undefined, reporter: Reporter): void {
  if (!first || !(readLiteral(first.text) instanceof Color)) return;
  const does = `it takes ${first.text} for a colour, not for a comment`;
  reporter.report(refusal.comment, first, {
    does,
    instead: "Put a space after the #.",
    fix: `# ${first.text.slice(1)}`,
  });
}

/** serc lets a backtick or a tilde hide any brace or quote. The plugin still counts some of them. */
function judgeEscapes(code: readonly Word[], reader: WordReader, reporter: Reporter): void {
  for (const word of code) {
    if (word.isOpen && word.text.includes("~{")) {
      const does = "quotes and brackets inside ~{…} must still come in pairs";
      reporter.report(refusal.escapedBrace, word, {
        does,
        instead: "Put a backtick before the one that has no partner.",
      });
    }
    if (word.isOpen || word.text[0] !== '"') continue;
    for (const pair of codeInText(word).filter(({ start }) => word.text[start - word.start - 1] === "`")) {
      const unescaped = { ...pair, text: pair.text.replace(/`(.)/gs, "$1") };
      reporter.report(refusal.escapedBrace, pair, { refuses: reader.faultsIn([unescaped]).length > 0 });
    }
  }
}
