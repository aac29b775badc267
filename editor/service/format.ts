// Indents a SER script and evens out its spaces. Words, text, comments and line ends stay as they are.
import { linesOf, type ScriptLine } from "./lines.js";

const INDENT = "    ";

function respaced({ start, text, tokens, isBroken }: ScriptLine): string {
  if (isBroken) return text;
  let result = "";
  let end = start;
  let openQuotes = 0;
  for (const token of tokens) {
    const gap = text.slice(end - start, token.start - start);
    result += (gap === "" || openQuotes > 0 ? gap : " ") + token.text;
    if (token.type === "quote") openQuotes++;
    if (token.type === "unquote") openQuotes--;
    end = token.end;
  }
  return result + text.slice(end - start).trimEnd();
}

export function format(script: string): string {
  const lineEndsIn = (gap: string): string => gap.replace(/[^\r\n\ufeff]/g, "");
  let result = "";
  let end = 0;
  for (const line of linesOf(script)) {
    result += lineEndsIn(script.slice(end, line.start)) + INDENT.repeat(line.depth) + respaced(line);
    end = line.start + line.text.length;
  }
  return result + lineEndsIn(script.slice(end));
}
