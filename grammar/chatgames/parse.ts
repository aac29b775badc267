import moo from "moo";
import { parserFor, type Parsed } from "../parser.js";
import { toArray, type List, type Token } from "../tokens.js";
import rules from "./chatgames.generated.js";

export interface Action {
  readonly name: Token;
  /** Of the types `quoted` and `bare`. */
  readonly args: readonly Token[];
}

/** The tokens of an action that could not be read, and the index of the one that does not fit. */
export interface BrokenAction {
  readonly tokens: readonly Token[];
  readonly stuckAt: number;
}

const space = { match: /\s+/, lineBreaks: true };

const lexer = moo.states({
  name: {
    space,
    colon: { match: ":", next: "arguments" },
    semicolon: ";",
    identifier: { match: /[^\s:;][^:;]*/, lineBreaks: true },
  },
  arguments: {
    space,
    comma: ",",
    semicolon: { match: ";", next: "name" },
    quoted: { match: /"[^"]*"|'[^']*'/, lineBreaks: true },
    unclosed: { match: /["'][^;]*/, lineBreaks: true },
    bare: { match: /[^,;]+/, lineBreaks: true },
  },
});

export const parseTokens: (tokens: readonly Token[]) => Parsed<{ name: Token; args: List<Token> }> = parserFor(rules);

/** The tokens of each action. Places count from the start of the set. */
export function lexSet(set: string): Token[][] {
  const actions: Token[][] = [[]];
  for (const { type = "", text: written, offset } of lexer.reset(set)) {
    const text = written.trimEnd();
    if (type === "semicolon") actions.push([]);
    else if (type !== "space")
      actions[actions.length - 1].push({ type, text, start: offset, end: offset + text.length });
  }
  return actions.filter((tokens) => tokens.length > 0);
}

export function parseAction(tokens: readonly Token[]): Action | BrokenAction {
  const parsed = parseTokens(tokens);
  if ("stuckAt" in parsed) return { tokens, stuckAt: parsed.stuckAt };
  const [{ name, args }] = parsed.readings;
  return { name, args: toArray(args) };
}
