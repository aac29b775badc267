// A SER script as lines of tokens, with the blocks that they lie in. It needs no valid script.
import { lexLine } from "../../grammar/ser/lexer.js";
import { FOLLOWS, OPENERS } from "../../grammar/ser/parse.js";
import type { Token } from "../../grammar/tokens.js";
import { LIMITS } from "../../runtime/limits.js";

export interface ScriptLine {
  /** Of its first character that is no space. */
  readonly start: number;
  /** From there to the line's end. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** A quote or bracket is not closed. */
  readonly isBroken: boolean;
  /** How many blocks it is indented by. */
  readonly depth: number;
  readonly role: "flag" | "opens" | "goesOn" | "closes" | "plain";
}

function roleOf(first: Token | undefined): ScriptLine["role"] {
  if (first?.type === "flagMarker") return "flag";
  if (first?.type !== "keyword") return "plain";
  if (first.text === "end") return "closes";
  return OPENERS.has(first.text) ? "opens" : FOLLOWS.has(first.text) ? "goesOn" : "plain";
}

/** Empty lines are left out. */
export function linesOf(script: string): ScriptLine[] {
  let depth = 0;
  return Array.from(script.matchAll(/\S[^\r\n]*/g), ({ 0: text, index: start }) => {
    const { tokens, problem } = lexLine(text, start, LIMITS);
    const role = roleOf(tokens[0]);
    if (role === "flag") depth = 0;
    if (role === "closes") depth = Math.max(0, depth - 1);
    const own = role === "goesOn" ? Math.max(0, depth - 1) : depth;
    if (role === "opens") depth = Math.min(LIMITS.nesting, depth + 1);
    return { start, text, tokens, isBroken: problem !== undefined, depth: own, role };
  });
}
