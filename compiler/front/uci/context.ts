import type { GameEvent } from "../../../runtime/declare/event.js";
import type { Type } from "../../../runtime/declare/types.js";
import { call } from "../../build-ir.js";
import type { Expression, Input, Section, Span } from "../../ir.js";
import type { Lowering } from "../front-end.js";

/** What is known while one YAML value is lowered. Tokens' places count from the start of `text`. */
export interface Context extends Lowering {
  readonly text: string;
  place(span: Span): Span;
  /** The file's sections, to which each `after` adds one. */
  readonly sections: Section[];
  readonly owner: string;
  /** Absent in a custom action, which any event may call. */
  readonly event: GameEvent | undefined;
  /** The variables so far, by `variableName`, with a type that covers all that they were given. */
  readonly variables: Map<string, Type>;
  readonly depth: number;
}

/** Every UCI section gets the event's payload, and the custom item that reacted to it. */
export const CONTEXT_INPUTS: readonly Input[] = [
  { name: "event", type: "any", optional: false },
  { name: "item", type: "ref:Item", optional: false },
];

/** Variables ignore case. The mark keeps them apart from the inputs. */
export function variableName(written: string): string {
  const lower = written.toLowerCase();
  return CONTEXT_INPUTS.some(({ name }) => name === lower) ? `${lower}'` : lower;
}

/** A call to one of the operations in the runtime's `uci/language.ts`. */
export function operation(name: string, args: Expression[], span: Span, { library }: Context): Expression {
  const node = call(library, `uci::${name}`, args, span);
  return { ...node, type: library.method(`uci::${name}`)?.returns ?? "any" };
}
