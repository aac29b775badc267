import moo from "moo";
import type { Token } from "../tokens.js";

export const KEYWORDS: readonly string[] = (
  "if elif else chance end repeat while forever over with break continue func run return global ephm delete " +
  "wait wait_until stop attempt on_error"
).split(" ");

export const OPERATORS: readonly string[] = "* / % + - < <= > >= == = is != isnt isn't isnot && and || or".split(" ");

const FIXED_TYPES = new Map([
  ...KEYWORDS.map((word) => [word, "keyword"] as const),
  ...OPERATORS.map((word) => [word, "operator"] as const),
  ["->", "arrow"],
  ...["not", "Wait", "WaitUntil"].map((word) => [word, "keyword"] as const),
]);

const ASCII_VARIABLE = /^[$@&*]\w+$/;
const LITERAL = /^(?:[+-]?\.?\d|(?:#?[0-9a-f]{6}(?:[0-9a-f]{2})?|true|false)$)/i;

export function isVariable(word: string): boolean {
  // A pattern of all the world's letters takes a millisecond to compile.
  return "$@&*".includes(word[0]) && (ASCII_VARIABLE.test(word) || /^.[\p{L}\p{M}\p{N}_]+$/u.test(word));
}

function classify(word: string): string {
  return FIXED_TYPES.get(word) ?? (isVariable(word) ? "variable" : LITERAL.test(word) ? "literal" : "name");
}

const space = /[^\S\n]+/;
const escaped = /`[^\n]?/;
const comment = /#(?![0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?(?!\S))[^\n]*/;
const openers = {
  quote: { match: '"', push: "text" },
  lbrace: { match: "{", push: "inside" },
  lparen: { match: "(", push: "inside" },
};

// A word runs to the next space, so `$a+1` is one word. Only inside brackets can a bracket or quote end it.
// It takes the spaces after it along, which saves a third of the tokens.
// moo finds single characters without a pattern, but only those that come first in their state.
const lexer = moo.states({
  start: {
    flagMarker: { match: /!--(?!\S)/, next: "flag" },
    optionMarker: { match: /--(?!\S)/, next: "flag" },
    // No line starts with a colour, so `#decade` is a comment here.
    comment: /#[^\n]*/,
    word: { match: /[^\s"{(]\S*[^\S\n]*/, next: "line" },
    space,
    stray: { match: /["{(][^\n]*/ },
  },
  line: { ...openers, oneSpace: " ", space, comment, word: /\S+[^\S\n]*/ },
  inside: {
    ...openers,
    rbrace: { match: "}", pop: 1 },
    rparen: { match: ")", pop: 1 },
    word: /[^\s"{}()]+[^\S\n]*/,
    space,
  },
  text: {
    unquote: { match: '"', pop: 1 },
    lbrace: openers.lbrace,
    verbatimStart: { match: "~{", push: "verbatim" },
    chunk: /[^"{`~\n]+|~/,
    escaped,
  },
  verbatim: {
    verbatimStart: { match: "{", push: "verbatim" },
    verbatimEnd: { match: "}", pop: 1 },
    escaped,
    chunk: /[^{}`\n]+/,
  },
  flag: {
    quote: { match: '"', push: "flagText" },
    oneSpace: " ",
    space,
    comment: /#(?!\d|[0-9a-fA-F]{6}(?:\s|$))[^\n]*/,
    flagWord: /\S+/,
  },
  flagText: { unquote: { match: '"', pop: 1 }, escaped, chunk: /[^"`\n]+/ },
});

export interface BracketProblem {
  readonly problem: "unclosed" | "too-deep" | "too-long";
  readonly token: Token;
}

const CLOSERS: Partial<Record<string, string>> = {
  quote: "unquote",
  lbrace: "rbrace",
  lparen: "rparen",
  verbatimStart: "verbatimEnd",
};
const SKIPPED = new Set<string | undefined>(["oneSpace", "space", "comment"]);
const IS_CLOSER = new Set(Object.values(CLOSERS));

export interface LexLimits {
  readonly nesting: number;
  readonly wordsInLine: number;
}

/** Cuts one line, which starts at `offset` in its file. Spaces and the comment are dropped. */
export function lexLine(
  text: string,
  offset: number,
  limits: LexLimits,
): { tokens: Token[]; problem?: BracketProblem } {
  const tokens: Token[] = [];
  const open: Token[] = [];
  lexer.reset(text);
  for (let next = lexer.next(); next; next = lexer.next()) {
    const isWord = next.type === "word";
    if (!isWord && SKIPPED.has(next.type)) continue;
    const written = isWord ? next.text.trimEnd() : next.text;
    const type = isWord ? classify(written) : (next.type as string);
    const start = offset + next.offset;
    const token = { type, text: written, start, end: start + written.length };
    tokens.push(token);
    if (tokens.length > limits.wordsInLine) return { tokens, problem: { problem: "too-long", token } };
    if (isWord) continue;
    if (CLOSERS[type] !== undefined) {
      open.push(token);
      if (open.length > limits.nesting) return { tokens, problem: { problem: "too-deep", token } };
    } else if (IS_CLOSER.has(type)) {
      const opener = open.pop() as Token;
      if (CLOSERS[opener.type] !== type) return { tokens, problem: { problem: "unclosed", token: opener } };
    }
  }
  return { tokens, problem: open.length > 0 ? { problem: "unclosed", token: culprit(open) } : undefined };
}

/** In `"a {$b"` the last quote opens a text inside the braces, but it is the brace that lacks its partner. */
function culprit(open: readonly Token[]): Token {
  const innermost = open[open.length - 1];
  return innermost.type === "quote" && open.length > 1 ? open[open.length - 2] : innermost;
}
