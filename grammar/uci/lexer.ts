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

/** The arguments are the insides of character classes. */
function compileLexer(letters: string, marks: string, digits: string): moo.Lexer {
  const inWord = letters + digits;
  const pattern = (source: string): RegExp => new RegExp(source, "u");
  const { raw } = String;
  return moo.compile({
    newline: { match: "\n", lineBreaks: true },
    space: /[^\S\n]+/u,
    placeholder: /\{[^{}\n]*\}/u,
    // A single quote only opens text at the start of a word and only closes it at the end of one: "it's" is a word.
    quoted: pattern(raw`"(?:[^"{\n]+(?=["{])|\{[^{}\n]*\}|\{(?![^{}\n]*\}))*"|(?<![^\s(,=[])'[^'\n]*'(?![${inWord}])`),
    number: pattern(
      raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?f?(?![${inWord}_]|\.\d)|(?<![${inWord}_\]})])\.\d+(?![${inWord}_])`,
    ),
    name: pattern(`[${letters}_][${inWord}${marks}_]*`),
    word: pattern(raw`(?:\d|(?<!\S)\.\d)[${inWord}_.]*`),
    comparison: /[=!<>]=|[<>]/u,
    assignment: /[-+*/%&|^]?=/u,
    symbol: /::|&&|\|\||[^\s]/u,
  });
}

let asciiLexer: moo.Lexer | undefined;
let fullLexer: moo.Lexer | undefined;

/** Patterns of all the world's letters take a tenth of a short check to compile. */
function lexerFor(text: string): moo.Lexer {
  if (/[\u0080-\uffff]/.test(text)) return (fullLexer ??= compileLexer("\\p{L}", "\\p{M}", "\\p{N}"));
  return (asciiLexer ??= compileLexer("A-Za-z", "", "0-9"));
}

/** Places count from `offset`. */
export function lex(text: string, offset = 0): UciToken[] {
  const tokens: UciToken[] = [];
  let startsWord = true;
  for (const token of lexerFor(text).reset(text)) {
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
