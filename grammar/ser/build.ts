// The actions of ser.ne.
import { spanOf, toArray, type List, type Span, type Token } from "../tokens.js";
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

export function text(open: Token, pieces: List<Token | Group>, close: Token): Text {
  const parts: (string | Group)[] = [];
  for (const piece of toArray(pieces)) {
    if ("kind" in piece) parts.push(piece);
    else if (typeof parts.at(-1) === "string") parts[parts.length - 1] += characters(piece);
    else parts.push(characters(piece));
  }
  return { kind: "text", parts, start: open.start, end: close.end };
}

// nearley builds a node for every prefix of a line, so these lay their lists out only when they are asked for.

export class LazyCall implements Call {
  readonly start: number;
  readonly end: number;

  constructor(
    readonly kind: Call["kind"],
    first: Token,
    readonly name: Token,
    private readonly list: List<Argument>,
  ) {
    this.start = first.start;
    this.end = (list?.last ?? name).end;
  }

  get args(): Argument[] {
    return toArray(this.list);
  }
}

export class LazyOperand implements Operand {
  readonly start: number;
  readonly end: number;

  constructor(
    readonly prefix: Token | undefined,
    readonly atom: Atom,
    private readonly list: List<Step>,
  ) {
    this.start = (prefix ?? atom).start;
    this.end = (list?.last.name ?? atom).end;
  }

  get steps(): Step[] {
    return toArray(this.list);
  }
}

export class LazyOperation implements Operation {
  readonly kind = "operation";
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly last: Operand,
    private readonly operator?: Token,
    private readonly before?: LazyOperation,
  ) {
    this.start = (before ?? last).start;
    this.end = last.end;
  }

  private collect<T>(part: (operation: LazyOperation) => T): T[] {
    const parts = [part(this)];
    for (let rest = this.before; rest; rest = rest.before) parts.push(part(rest));
    return parts.reverse();
  }

  get operands(): Operand[] {
    return this.collect(({ last }) => last);
  }

  get operators(): Token[] {
    return this.collect(({ operator }) => operator as Token).slice(1);
  }
}

export function line<Fields extends object>(kind: string, first: Span, last: Span, fields: Fields): object {
  return { kind, start: first.start, end: last.end, ...fields };
}

/** A line that starts with its keyword and may end in `with`. */
export function header(keyword: Token, last: Span, bound: List<Token> | undefined, fields: object = {}): object {
  return line(keyword.text, keyword, bound?.last ?? last, { keyword, bound: bound && toArray(bound), ...fields });
}

export function flagWord(quoted: Text): Token {
  return { type: "quoted", text: quoted.parts.join(""), start: quoted.start, end: quoted.end };
}

export function flag(kind: FlagLine["kind"], marker: Token, words: List<Token>): FlagLine {
  return {
    kind,
    ...spanOf(marker, words?.last ?? marker),
    get words() {
      return toArray(words);
    },
  };
}
