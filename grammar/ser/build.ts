// The actions of ser.ne.
import { fitted, toArray, type List, type Span, type Token } from "../tokens.js";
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

interface CallDraft {
  /** The name, or the `run` before it. */
  readonly first: Token;
  readonly name: Token;
  readonly args: List<Argument>;
}

interface OperandDraft {
  readonly prefix: Token | undefined;
  readonly atom: Atom;
  readonly steps: List<Step>;
}

interface OperationDraft {
  readonly before: OperationDraft | null;
  readonly operator?: Token;
  readonly last: OperandDraft;
}

type Draft = CallDraft | OperationDraft;

const NO_STEPS: readonly Step[] = [];

export function leaf({ type, text, start, end }: Token): Argument {
  return { kind: type === "literal" || type === "variable" ? type : "word", text, start, end };
}

export function group(kind: Group["kind"], open: Token, inner: Draft, close: Token): Group {
  return { kind, inner: value(inner), start: open.start, end: close.end };
}

function characters({ type, text }: Token): string {
  if (type === "escaped") return text.slice(1);
  return type === "verbatimStart" ? "{" : text;
}

export function text(open: Token, pieces: List<Token | Group>, close: Token): Text {
  const parts: (string | Group)[] = [];
  for (const piece of toArray(pieces)) {
    if ("kind" in piece) parts.push(piece);
    else if (typeof parts.at(-1) === "string") parts[parts.length - 1] += characters(piece);
    else parts.push(characters(piece));
  }
  return { kind: "text", parts: fitted(parts), start: open.start, end: close.end };
}

function call({ first, name, args }: CallDraft): Call {
  const end = (args?.last ?? name).end;
  return { kind: first === name ? "call" : "run", name, args: toArray(args), start: first.start, end };
}

function operand({ prefix, atom, steps }: OperandDraft): Operand {
  const end = (steps?.last.name ?? atom).end;
  return { prefix, atom, steps: steps ? toArray(steps) : NO_STEPS, start: (prefix ?? atom).start, end };
}

function operation(draft: OperationDraft): Operation {
  const operands: Operand[] = [];
  const operators: Token[] = [];
  for (let rest: OperationDraft | null = draft; rest; rest = rest.before) {
    operands.push(operand(rest.last));
    if (rest.operator) operators.push(rest.operator);
  }
  const { end } = operands[0];
  return {
    kind: "operation",
    operands: fitted(operands.reverse()),
    operators: fitted(operators.reverse()),
    start: operands[0].start,
    end,
  };
}

export function value(draft: Draft): Value {
  return "name" in draft ? call(draft) : operation(draft);
}

export function statement(draft: CallDraft): SimpleLine {
  const called = call(draft);
  return { kind: "do", start: called.start, end: called.end, call: called };
}

export function assign(scope: Token | undefined, variable: Token, draft: Draft): SimpleLine {
  const given = value(draft);
  return { kind: "assign", start: (scope ?? variable).start, end: given.end, scope, variable, value: given };
}

export function setProperty(variable: Token, steps: List<Step>, draft: Draft): SimpleLine {
  const given = value(draft);
  return { kind: "set", start: variable.start, end: given.end, variable, steps: toArray(steps), value: given };
}

export function remove(keyword: Token, variable: Token): SimpleLine {
  return { kind: "delete", start: keyword.start, end: variable.end, variable };
}

/** A keyword and its value. */
export function simple(kind: string, keyword: Token, given: Span): object {
  return { kind, start: keyword.start, end: given.end, value: given };
}

/** The two ways to wait, each of which also has an earlier spelling. */
export function delayed(kind: string, keyword: Token, given: Span): object {
  const earlier = keyword.text === kind ? undefined : keyword;
  return { kind, start: keyword.start, end: given.end, value: given, earlier };
}

export function bare({ text: kind, start, end }: Token): object {
  return { kind, start, end };
}

/** A line that starts with its keyword and may end in `with`. */
export function header(keyword: Token, given?: Span, bound?: List<Token>): object {
  const { end } = bound?.last ?? given ?? keyword;
  return {
    kind: keyword.text,
    start: keyword.start,
    end,
    keyword,
    value: given,
    bound: bound ? toArray(bound) : undefined,
  };
}

export function flagWord(quoted: Text): Token {
  return { type: "quoted", text: quoted.parts.join(""), start: quoted.start, end: quoted.end };
}

export function flag(marker: Token, words: List<Token>): FlagLine {
  const kind = marker.type === "flagMarker" ? "flag" : "option";
  return { kind, start: marker.start, end: (words?.last ?? marker).end, words: toArray(words) };
}
