// The one representation that all three languages lower into. Lowering builds it, the analyses fill in the fields
// marked as theirs, and the optimiser turns every expression into the low-level kinds that the emitter knows.
import type { Span } from "../grammar/tokens.js";
import type { MemberSpace } from "../runtime/declare/member.js";
import type { Method } from "../runtime/declare/method.js";
import type { Type } from "../runtime/declare/types.js";
import type { Support } from "../runtime/engine/module-helpers.js";
import type { CustomItem, Language, Trigger } from "../runtime/engine/module.js";
import type { Value } from "../runtime/values/value.js";
import { Folder } from "./lint/folder.js";

export type { Span };

export interface Program {
  /** Only written into the module. No pass asks for it. */
  readonly language: Language;
  readonly sections: Section[];
  readonly item?: CustomItem & { readonly span: Span };
  /** Runs after the checker, and may put better advice in place of its errors. */
  explainErrors?(): void;
  /** The lints of its language. They run last, when every file has been checked. */
  lint?(folder: Folder): void;
}

export interface Section {
  readonly name: string;
  readonly span: Span;
  readonly trigger: Trigger;
  /** The variables that its trigger supplies. */
  readonly inputs: readonly Input[];
  /** Whoever starts it may pass further variables. */
  readonly takesAnyInput: boolean;
  body: Statement[];
  readonly functions: Func[];
  /** Its variables must be reachable by name. */
  byName: boolean;
  /** From `resolveScopes`: the variables that live as long as the run. */
  slots: Map<string, Slot>;
  waits: boolean;
  /** From the optimiser: its functions use none of the run's variables, so they are made once. */
  sharesFunctions: boolean;
  /** Kept by `outlineOf`. Whoever changes the section clears it. */
  outline: Outline | undefined;
}

/** A section's own body and then its functions, in the order of `eachStatement` and `eachNode`. */
export interface Outline {
  readonly statements: Statement[];
  readonly nodes: Expression[];
  readonly calls: ExpressionOf<"call">[];
  readonly invokes: ExpressionOf<"invoke">[];
}

export interface Input {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  /** The engine itself sees to it that it is there. */
  readonly isCertain?: boolean;
  /** Where the entry's argument holds it, if not under its name. */
  readonly path?: readonly string[];
  /** Why it may be absent, for a warning. */
  readonly absentWhen?: string;
  /** Set when the real plugin does not supply it: what to write there. */
  readonly portable?: string;
}

export interface Func {
  readonly name: string;
  readonly span: Span;
  readonly params: readonly Binding[];
  body: Statement[];
  waits: boolean;
  /** From `inferTypes`. */
  returns: Type;
  /** From `markDefinite`. */
  alwaysReturns: boolean;
}

/** One JavaScript variable. */
export interface Slot {
  readonly name: string;
  /** It belongs to a block or a call, not to the run. */
  readonly isBlock: boolean;
  readonly input?: Input;
  /** What the script itself stores in it. */
  type: Type;
  isWritten: boolean;
  /** `delete`, or the end of a block that borrowed it, can empty it again. */
  isUnstable: boolean;
  /** Some use of it may come before the script has set it. */
  mayBeUnset: boolean;
}

/** A name that starts with `$`, `@`, `*` or `&` may also be a global. Any other is private to the run. */
export interface Variable {
  readonly name: string;
  readonly span: Span;
  /** From `resolveScopes`. */
  slot: Slot;
  /** From `markDefinite`: the slot is certain to hold a value here. */
  isSet: boolean;
}

/** A variable that lasts for one block or call. If a function elsewhere uses the name, it borrows the run's slot. */
export type Binding = Variable;

interface Node {
  readonly span: Span;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** A value that is worked out once and used later in the same expression. */
export interface Temp {
  value: Expression;
  /** From the optimiser: it is kept in this variable for later statements. */
  readonly slot?: Slot;
  /** From the optimiser: it is only worked out for the error that it may raise. */
  readonly isCheck?: boolean;
}

export type Expression = Node & { type: Type } & (
    | { readonly kind: "constant"; readonly value: Value; /** Unquoted. */ readonly isBare?: boolean }
    | { readonly kind: "omitted" }
    | { readonly kind: "wildcard" }
    /** Stands in for something that has been reported. */
    | { readonly kind: "invalid" }
    | { readonly kind: "read"; readonly variable: Variable }
    | { readonly kind: "exists"; readonly variable: Variable }
    | { readonly kind: "text"; parts: Expression[] }
    /** The value as text. If it fails softly, `[ERROR]` and a warning. */
    | { readonly kind: "soft"; value: Expression; captures?: Slot[] }
    | {
        readonly kind: "binary";
        readonly operator: ArithmeticOperator | ComparisonOperator;
        left: Expression;
        right: Expression;
      }
    | { readonly kind: "logical"; readonly operator: "&&" | "||" | "??"; left: Expression; right: Expression }
    /** Works out the values in order, then the body, which reads them through `temp`. */
    | {
        readonly kind: "let";
        bindings: Temp[];
        body: Expression;
        /** They are the operands of an `and` or `or`. */ readonly holdsOperands?: boolean;
      }
    | { readonly kind: "temp"; readonly temp: Temp }
    /** `method` is absent when nothing of that name is declared. */
    | {
        readonly kind: "call";
        readonly name: string;
        readonly nameSpan: Span;
        readonly method?: Method;
        /** A narrower result than the method declares. */ readonly declared?: Type;
        args: Expression[];
      }
    | MemberAccess
    /** The first of these fields of an event's payload that is there. With `assigned`, the first is set. */
    | {
        readonly kind: "field";
        target: Expression;
        readonly names: readonly string[];
        fallback: Expression;
        assigned?: Expression;
      }
    | { readonly kind: "invoke"; readonly func: Func; args: Expression[] }
    | { readonly kind: "section"; readonly section: Section }
    | { readonly kind: "array"; items: Expression[] }
    // The low-level kinds.
    | { readonly kind: "data"; readonly value: unknown }
    | { readonly kind: "native"; readonly operator: NativeOperator; left: Expression; right: Expression }
    | { readonly kind: "not"; value: Expression }
    | { readonly kind: "choose"; test: Expression; then: Expression; otherwise: Expression }
    | { readonly kind: "support"; readonly name: keyof Support; args: Expression[] }
    | {
        readonly kind: "imported";
        readonly name: string;
        args: Expression[];
        readonly waits?: boolean;
        /** It only reads, and cannot fail. */ readonly isInert?: boolean;
        /** The function itself, not a call. */
        readonly isReference?: boolean;
      }
    /** Goes through lists of players in a function of its own, whose `params` get the `args`. */
    | {
        readonly kind: "scan";
        readonly params: readonly Slot[];
        args: Expression[];
        readonly player: Slot;
        readonly loops: readonly { readonly list: Slot; readonly test: Expression }[];
        /** It gives the number of those who pass, in place of a list of them. */
        readonly counts: boolean;
      }
    | { readonly kind: "cell"; readonly name: string }
    | { readonly kind: "local"; readonly slot: Slot }
  );

export type NativeOperator = ArithmeticOperator | "===" | "!==" | "<" | "<=" | ">" | ">=";

export interface MemberAccess {
  readonly kind: "member";
  readonly space: MemberSpace;
  target: Expression;
  readonly name: string;
  readonly nameSpan: Span;
  /** Set for a call. */
  args?: Expression[];
  /** Set for an assignment. */
  assigned?: Expression;
  /** A target that is null gives null. */
  readonly passesNull?: boolean;
  /** The real plugin looks the name up on the game's own object, which has more members than serc knows. */
  readonly isReflected?: boolean;
}

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface Line extends Node {
  /** The user did not write it: lowering added it. */
  readonly isImplied?: boolean;
  /** Kept by `nodesOf`. Whoever changes the statement's expression clears it. */
  nodes?: readonly Expression[];
}

export type Loop = Line & {
  readonly kind: "loop";
  readonly form: "repeat" | "while" | "forever" | "over";
  /** The count, the condition, or what to go through. */
  subject?: Expression;
  readonly item?: Binding;
  /** Counts from 1. */
  readonly counter?: Binding;
  body: Statement[];
  /** From the optimiser: it counts its steps in a local variable. */
  ownsSteps?: boolean;
  /** From the optimiser: it runs in a plain function of its own. */
  lifted?: { readonly captures: Slot[]; readonly writes: Slot[]; readonly locals: Slot[] };
};

export type Statement =
  | Loop
  | (Line &
      (
        | { readonly kind: "do"; value: Expression }
        /** `block` lasts until its block ends. `existing` goes to the local if that is set, else to the global. */
        | {
            readonly kind: "assign";
            readonly scope: "local" | "block" | "global" | "existing";
            readonly variable: Variable;
            value: Expression;
          }
        | { readonly kind: "delete"; readonly variable: Variable }
        | {
            readonly kind: "if";
            condition: Expression;
            then: Statement[];
            otherwise: Statement[];
          }
        | { readonly kind: "break" | "continue" | "stop" }
        | { readonly kind: "return"; value?: Expression }
        | { readonly kind: "wait"; value: Expression }
        | { readonly kind: "waitUntil"; condition: Expression }
        | { readonly kind: "attempt"; body: Statement[]; readonly caught: readonly Binding[]; handler: Statement[] }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;
