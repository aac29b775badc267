// The actions of ser.ne.
import { spanOf, type Span, type Token } from "../tokens.js";
import type { Argument, Atom, Call, FlagLine, Group, Operand, Operation, Step, Text, Value } from "./tree.js";

export function leaf(kind: "literal" | "word" | "variable", { text, start, end }: Token): Argument {
  return { kind, text, start, end };
}

export function group(kind: Group["kind"], open: Token, inner: Value, close: Token): Group {
  return { kind, inner, start: open.start, end: close.end };
}

function characters({ type, text }: Token): string {
  if (type === "escaped") return text.slice(1);
  return type === "verbatimStart" ? "{" : text;
}

export function text(open: Token, pieces: (Token | Group)[], close: Token): Text {
  const parts: (string | Group)[] = [];
  for (const piece of pieces) {
    if ("kind" in piece) parts.push(piece);
    else if (typeof parts.at(-1) === "string") parts[parts.length - 1] += characters(piece);
    else parts.push(characters(piece));
  }
  return { kind: "text", parts, start: open.start, end: close.end };
}

export function call(kind: Call["kind"], first: Token, name: Token, args: Argument[]): Call {
  return { kind, name, args, start: first.start, end: (args.at(-1) ?? name).end };
}

export function operand(prefix: Token | undefined, atom: Atom, steps: Step[]): Operand {
  return { prefix, atom, steps, start: (prefix ?? atom).start, end: (steps.at(-1)?.name ?? atom).end };
}

/** `parts` has operands and operators in turn. */
export function operation(parts: (Operand | Token)[]): Operation {
  const operands = parts.filter((_, index) => index % 2 === 0) as Operand[];
  const operators = parts.filter((_, index) => index % 2 === 1) as Token[];
  return { kind: "operation", operands, operators, start: parts[0].start, end: parts[parts.length - 1].end };
}

/** Each action runs once, on the finished reading, so a list can grow in place. */
export function append<T>([list, ...more]: [T[], ...T[]]): T[] {
  list.push(...more);
  return list;
}

export function line<Fields extends object>(kind: string, first: Span, last: Span, fields: Fields): object {
  return { kind, start: first.start, end: last.end, ...fields };
}

/** A line that starts with its keyword and may end in `with`. */
export function header(keyword: Token, last: Span, bound: Token[] | undefined, fields: object = {}): object {
  return line(keyword.text, keyword, bound?.at(-1) ?? last, { keyword, bound, ...fields });
}

export function flagWord(quoted: Text): Token {
  return { type: "quoted", text: quoted.parts.join(""), start: quoted.start, end: quoted.end };
}

export function flag(kind: FlagLine["kind"], marker: Token, words: Token[]): FlagLine {
  return { kind, ...spanOf(marker, words.at(-1) ?? marker), words };
}
