import moo from "moo";
import type { Token } from "../tokens.js";

export interface UciToken extends Token {
  /** A space comes before it, or nothing does. */
  readonly startsWord: boolean;
  /** As a statement's first token, it would name a command. */
  namesCommand?: boolean;
  /** An `&` that a further statement plainly follows. */
  leadsOn?: boolean;
}

export const KEYWORDS: ReadonlySet<string> = new Set("if unless then else after let var action execute run".split(" "));

/** A placeholder has no braces inside it, but may have quotes, even within quoted text. */
export const PLACEHOLDER = /\{[^{}\n]*\}/;

const lexer = moo.compile({
  newline: { match: "\n", lineBreaks: true },
  space: /[^\S\n]+/u,
  placeholder: /\{[^{}\n]*\}/u,
  // A single quote only opens text at the start of a word and only closes it at the end of one: "it's" is a word.
  quoted: /"(?:[^"{\n]+(?=["{])|\{[^{}\n]*\}|\{(?![^{}\n]*\}))*"|(?<![^\s(,=[])'[^'\n]*'(?![\p{L}\p{N}])/u,
  number: /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?f?(?![\p{L}\p{N}_]|\.\d)|(?<![\p{L}\p{N}_\]})])\.\d+(?![\p{L}\p{N}_])/u,
  name: /[\p{L}_][\p{L}\p{M}\p{N}_]*/u,
  word: /(?:\d|(?<!\S)\.\d)[\p{L}\p{N}_.]*/u,
  comparison: /[=!<>]=|[<>]/u,
  assignment: /[-+*/%&|^]?=/u,
  symbol: /::|&&|\|\||[^\s]/u,
});

/** Places count from `offset`. */
export function lex(text: string, offset = 0): UciToken[] {
  const tokens: UciToken[] = [];
  let startsWord = true;
  for (const token of lexer.reset(text)) {
    const start = offset + token.offset;
    if (token.type !== "space")
      tokens.push({ type: token.type as string, text: token.text, start, end: start + token.text.length, startsWord });
    startsWord = token.type === "space" || token.type === "newline";
  }
  return tokens;
}

/** Cuts an item's handler at each line end and each semicolon outside quotes. An action's entry is one statement. */
export function splitStatements(tokens: readonly UciToken[], isHandler: boolean): UciToken[][] {
  const statements: UciToken[][] = [[]];
  for (const token of tokens) {
    if (isHandler && (token.type === "newline" || token.text === ";")) statements.push([]);
    else if (token.type !== "newline") statements[statements.length - 1].push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

/** Unquoted text can hold anything, so the grammar needs these two hints to have one reading. */
export function markHeads(tokens: readonly UciToken[], isCommand: (name: string) => boolean): void {
  tokens.forEach((token, index) => {
    const next: UciToken | undefined = tokens[index + 1];
    if (token.type !== "name" || (next && !next.startsWord)) return;
    token.namesCommand = isCommand(token.text) || !(next?.type === "assignment" || next?.text === "::");
  });
  tokens.forEach((token, index) => {
    if (token.text !== "&") return;
    const [next, after] = [tokens[index + 1], tokens[index + 2]];
    const isCode =
      after !== undefined &&
      (after.type === "assignment" ||
        after.text === "::" ||
        (after.text === "." && tokens[index + 3]?.startsWord === false));
    token.leadsOn = next !== undefined && (isCode || KEYWORDS.has(next.text) || isCommand(next.text));
  });
}
