// The actions of ser.ne.
import type { Span, Token } from "../tokens.js";
import type {
  Argument,
  Atom,
  Call,
  FlagLine,
  Group,
  Operand,
  Operation,
  SimpleLine,
  Step,
  Text,
  Value,
} from "./tree.js";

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
  pieces.forEach((piece) => {
    if ("kind" in piece) parts.push(piece);
    else if (typeof parts.at(-1) === "string") parts[parts.length - 1] += characters(piece);
    else parts.push(characters(piece));
  });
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
  const operands = [parts[0] as Operand];
  const operators: Token[] = [];
  for (let index = 1; index < parts.length; index += 2) {
    operators.push(parts[index] as Token);
    operands.push(parts[index + 1] as Operand);
  }
  return { kind: "operation", operands, operators, start: parts[0].start, end: parts[parts.length - 1].end };
}

/** Each action runs once, on the finished reading, so a list can grow in place. */
export function append<T>(list: T[], item: T): T[] {
  list.push(item);
  return list;
}

export function assign(scope: Token | undefined, variable: Token, value: Value): SimpleLine {
  return { kind: "assign", start: (scope ?? variable).start, end: value.end, scope, variable, value };
}

/** A keyword and its value. `earlier` is the keyword, if it has an earlier spelling. */
export function simple(kind: string, keyword: Token, value: Span, earlier?: Token): object {
  return { kind, start: keyword.start, end: value.end, value, earlier };
}

export function bare({ text: kind, start, end }: Token): object {
  return { kind, start, end };
}

/** A line that starts with its keyword and may end in `with`. */
export function header(keyword: Token, value?: Span, bound?: Token[]): object {
  const { end } = bound?.at(-1) ?? value ?? keyword;
  return { kind: keyword.text, start: keyword.start, end, keyword, value, bound };
}

export function flagWord(quoted: Text): Token {
  return { type: "quoted", text: quoted.parts.join(""), start: quoted.start, end: quoted.end };
}

export function flag(kind: FlagLine["kind"], marker: Token, words: Token[]): FlagLine {
  return { kind, start: marker.start, end: (words.at(-1) ?? marker).end, words };
}
