import type { Span, Token } from "../tokens.js";

/** A number, duration, colour or bool, or something that starts like one. */
export interface Literal extends Span {
  readonly kind: "literal";
  readonly text: string;
}

/** An unquoted name, keyword or symbol among a call's arguments. */
export interface Word extends Span {
  readonly kind: "word";
  readonly text: string;
}

export interface Variable extends Span {
  readonly kind: "variable";
  readonly text: string;
}

export interface Text extends Span {
  readonly kind: "text";
  readonly parts: readonly (string | Group)[];
}

export interface Group extends Span {
  readonly kind: "braces" | "parens";
  readonly inner: Value;
}

export type Atom = Literal | Variable | Text | Group;
export type Argument = Atom | Word;

export interface Call extends Span {
  readonly kind: "call" | "run";
  readonly name: Token;
  readonly args: readonly Argument[];
}

export interface Step {
  readonly name: Token;
  readonly arrow: Token | undefined;
}

export interface Operand extends Span {
  /** `-` or `not`. */
  readonly prefix: Token | undefined;
  readonly atom: Atom;
  readonly steps: readonly Step[];
}

/** Kept flat, because SER fetches every operand before it applies any operator. */
export interface Operation extends Span {
  readonly kind: "operation";
  readonly operands: readonly Operand[];
  readonly operators: readonly Token[];
}

export type Value = Call | Operation;

export interface Header extends Span {
  readonly keyword: Token;
  /** What follows `with`. */
  readonly bound: readonly Token[] | undefined;
}

export interface FlagLine extends Span {
  readonly kind: "flag" | "option";
  readonly words: readonly Token[];
}

/** A line that opens a block, or goes on with one. */
export type BlockLine = Header &
  (
    | { readonly kind: "if" | "elif" | "while"; readonly value: Operation }
    | { readonly kind: "chance" | "repeat" | "over"; readonly value: Argument }
    | { readonly kind: "func"; readonly value: Token }
    | { readonly kind: "else" | "forever" | "attempt" | "on_error"; readonly value: undefined }
  );

export type SimpleLine = Span &
  (
    | { readonly kind: "do"; readonly call: Call }
    | { readonly kind: "assign"; readonly scope: Token | undefined; readonly variable: Token; readonly value: Value }
    | { readonly kind: "set"; readonly variable: Token; readonly steps: readonly Step[]; readonly value: Value }
    | { readonly kind: "delete"; readonly variable: Token }
    | { readonly kind: "return"; readonly value: Value }
    | { readonly kind: "wait"; readonly value: Argument; readonly earlier?: Token }
    | { readonly kind: "wait_until"; readonly value: Operation; readonly earlier?: Token }
    | { readonly kind: "break" | "continue" | "stop" }
  );

export type Line = SimpleLine | BlockLine | FlagLine | (Header & { readonly kind: "end" | "with" });

/** A line that could not be read. What it would have defined is kept, so that it causes no further errors. */
export interface BrokenLine extends Span {
  readonly kind: "broken";
  readonly tokens: readonly Token[];
}

export interface Clause {
  readonly header: BlockLine | BrokenLine;
  /** From the header, or from a `with` on a line of its own. */
  bound: readonly Token[];
  readonly body: Statement[];
}

/** Everything from a block's first line to its `end`. */
export interface Block extends Span {
  readonly kind: "block";
  readonly clauses: Clause[];
  /** Absent when the block is never closed. */
  closer?: Token;
}

export type Statement = SimpleLine | Block | BrokenLine;

export interface SectionSyntax {
  readonly flag: FlagLine | undefined;
  readonly options: FlagLine[];
  readonly body: Statement[];
}
