import type { List, Span } from "../tokens.js";
import type { UciToken } from "./lexer.js";

/** Tokens that may be unquoted text or an expression; lowering decides by what the names in them are. */
export type Run = List<UciToken>;

export interface Condition {
  readonly left: Run;
  readonly operator?: UciToken;
  readonly right?: Run;
}

export type Statement = { readonly first: UciToken } & (
  | { readonly kind: "command"; readonly rest: Run }
  | { readonly kind: "action"; readonly rest: Run }
  | { readonly kind: "let"; readonly name: UciToken; readonly value: Run }
  | { readonly kind: "assign"; readonly target: Run; readonly operator: UciToken; readonly value: Run }
  | { readonly kind: "call"; readonly call: Run }
  | {
      readonly kind: "if";
      readonly condition: Condition;
      readonly then: List<Statement>;
      readonly otherwise: List<Statement>;
    }
  | { readonly kind: "after"; readonly duration: UciToken; readonly hasThen: boolean; readonly body: List<Statement> }
);

export type Expression = Span &
  (
    | { readonly kind: "name" | "number" | "quoted" | "placeholder" | "word"; readonly token: UciToken }
    | { readonly kind: "negate"; readonly value: Expression }
    | { readonly kind: "binary"; readonly operator: UciToken; readonly left: Expression; readonly right: Expression }
    | { readonly kind: "member"; readonly target: Expression; readonly name: UciToken }
    | { readonly kind: "index"; readonly target: Expression; readonly key: Run }
    /** `target::name[generic](args)` or `target.name(args)`. `Type(args)` has no name. */
    | {
        readonly kind: "call";
        readonly target: Expression;
        readonly name?: UciToken;
        readonly generic?: Run;
        readonly args: List<Run>;
      }
  );
