// What each word of a SER script is, for an editor to colour it.
import type { Span, Token } from "../../grammar/tokens.js";
import { linesOf } from "./lines.js";

/** These are also the names of the language server protocol. */
export const COLOURS = [
  "keyword",
  "macro",
  "function",
  "variable",
  "property",
  "number",
  "string",
  "enumMember",
  "operator",
  "comment",
] as const;
export type Colour = (typeof COLOURS)[number];

const BY_TYPE: Partial<Record<string, Colour>> = {
  keyword: "keyword",
  flagMarker: "macro",
  optionMarker: "macro",
  variable: "variable",
  literal: "number",
  operator: "operator",
  arrow: "operator",
  lbrace: "operator",
  rbrace: "operator",
  lparen: "operator",
  rparen: "operator",
};

const BEFORE_A_CALL = new Set(["{", "=", "return", "run", "func"]);

function colourOf({ type, text }: Token, previous: Token | undefined): Colour {
  if (previous?.type === "arrow") return "property";
  if (type === "flagWord")
    return previous?.type.endsWith("Marker") ? "macro" : /^[$@&*]/.test(text) ? "variable" : "enumMember";
  if (type === "name") return !previous || BEFORE_A_CALL.has(previous.text) ? "function" : "enumMember";
  if (type === "operator" && /^[a-z]/.test(text)) return "keyword";
  return BY_TYPE[type] ?? "string";
}

export function coloursOf(script: string): (Span & { readonly colour: Colour })[] {
  return linesOf(script).flatMap(({ start, text, tokens }) => {
    const spans = tokens.map((token, index) => ({
      start: token.start,
      end: token.end,
      colour: colourOf(token, tokens[index - 1]),
    }));
    const comment = text.indexOf("#", (tokens.at(-1)?.end ?? start) - start);
    return comment < 0
      ? spans
      : [...spans, { start: start + comment, end: start + text.length, colour: "comment" as const }];
  });
}
