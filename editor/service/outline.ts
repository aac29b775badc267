// The sections and functions of a file, and the parts of it that can be folded.
import type { Unit } from "../../compiler/project.js";
import type { Span } from "../../grammar/tokens.js";
import { linesOf, type ScriptLine } from "./lines.js";

export interface Part extends Span {
  readonly name: string;
  readonly kind: "section" | "function" | "block";
}

const endOf = ({ start, text }: ScriptLine): number => start + text.trimEnd().length;

function partsOfSer(script: string): Part[] {
  const lines = linesOf(script);
  const parts: Part[] = [];
  const open: ScriptLine[] = [];
  let section: ScriptLine | undefined;

  function close(first: ScriptLine | undefined, last: ScriptLine | undefined): void {
    if (!first || !last) return;
    const words = first.tokens.map(({ text }) => text);
    const kind = first.role === "flag" ? "section" : words[0] === "func" ? "function" : "block";
    const name = words.slice(kind === "block" ? 0 : 1, kind === "section" ? 3 : 2).join(" ") || words[0];
    parts.push({ name, kind, start: first.start, end: endOf(last) });
  }

  lines.forEach((line, index) => {
    if (line.role === "flag") {
      close(section, lines[index - 1]);
      section = line;
      open.length = 0;
    }
    if (line.role === "goesOn") close(open.pop(), lines[index - 1]);
    if (line.role === "closes") close(open.pop(), line);
    if (line.role === "opens" || line.role === "goesOn") open.push(line);
  });
  close(section, lines.at(-1));
  return parts.sort((a, b) => a.start - b.start);
}

/** In the order of the file. */
export function partsOf({ program, source }: Unit): Part[] {
  if ((program?.language ?? "ser") === "ser") return partsOfSer(source.text);
  const sections = program?.sections.filter(({ trigger }) => trigger.kind !== "callback") ?? [];
  return sections.map(({ name, span }) => ({ name, kind: "section", start: span.start, end: span.end }));
}
