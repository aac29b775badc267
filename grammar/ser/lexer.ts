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

const VARIABLE = /^[$@&*][\p{L}\p{M}\p{N}_]+$/u;
const LITERAL = /^(?:[+-]?\.?\d|(?:#?[0-9a-f]{6}(?:[0-9a-f]{2})?|true|false)$)/i;

function classify(word: string): string {
  return FIXED_TYPES.get(word) ?? (VARIABLE.test(word) ? "variable" : LITERAL.test(word) ? "literal" : "name");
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
const line = { space, comment, ...openers, word: { match: /\S+/, type: classify } };
const lexer = moo.states({
  line,
  start: {
    flagMarker: { match: /!--(?!\S)/, next: "flag" },
    optionMarker: { match: /--(?!\S)/, next: "flag" },
    space,
    // No line starts with a colour, so `#decade` is a comment here.
    comment: /#[^\n]*/,
    word: { match: /[^\s"{(]\S*/, type: classify, next: "line" },
    stray: { match: /["{(][^\n]*/ },
  },
  inside: {
    space,
    ...openers,
    rbrace: { match: "}", pop: 1 },
    rparen: { match: ")", pop: 1 },
    word: { match: /[^\s"{}()]+/, type: classify },
  },
  text: {
    unquote: { match: '"', pop: 1 },
    verbatimStart: { match: "~{", push: "verbatim" },
    lbrace: openers.lbrace,
    escaped,
    chunk: /[^"{`~\n]+|~/,
  },
  verbatim: {
    verbatimStart: { match: "{", push: "verbatim" },
    verbatimEnd: { match: "}", pop: 1 },
    escaped,
    chunk: /[^{}`\n]+/,
  },
  flag: {
    space,
    comment: /#(?!\d|[0-9a-fA-F]{6}(?:\s|$))[^\n]*/,
    quote: { match: '"', push: "flagText" },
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
  lexer.setState("start");
  for (let next = lexer.next(); next; next = lexer.next()) {
    const type = next.type as string;
    if (type === "space" || type === "comment") continue;
    const token = { type, text: next.text, start: offset + next.offset, end: offset + next.offset + next.text.length };
    if (tokens.push(token) > limits.wordsInLine) return { tokens, problem: { problem: "too-long", token } };
    if (CLOSERS[type] !== undefined) {
      if (open.push(token) > limits.nesting) return { tokens, problem: { problem: "too-deep", token } };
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
