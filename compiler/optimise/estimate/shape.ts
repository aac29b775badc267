// Which expressions can be estimated, and which only need an estimate of their operands.

import type { MemberFacts } from "../../../runtime/declare/facts.js";
import { Library } from "../../../runtime/declare/library.js";
import { isA, mayBe } from "../../../runtime/declare/types.js";
import { roundedPlaces } from "../../analyse/types.js";
import { isArithmetic } from "../../build-ir.js";
import type { ComparisonOperator, Expression } from "../../ir.js";

export type Rounding = "floor" | "ceil" | "round";

/** An expression whose result follows from good enough estimates of its operands. */
export type Consumer =
  | { readonly kind: "comparison"; readonly operands: readonly Expression[]; readonly operator: ComparisonOperator }
  | {
      readonly kind: "rounding";
      readonly operands: readonly Expression[];
      readonly rounding: Rounding;
      readonly places: number;
    };

const MOST_PLACES = 6;

function calculation(node: Expression, library: Library): MemberFacts["calculates"] {
  if (node.kind !== "member" || node.space !== "ser" || node.assigned || !mayBe(node.target.type, "number"))
    return undefined;
  // Anything else that has a member of this name spoils the estimate, and is then looked up as usual.
  return isA(node.target.type, "literal") ? library.member("ser", "number", node.name)?.member.calculates : undefined;
}

/** The operands that a step of arithmetic can take as estimates. None for anything that is no such step. */
export function estimatedOperands(node: Expression, library: Library): readonly Expression[] {
  if (node.kind === "member") return calculation(node, library) === "abs" ? [node.target] : [];
  if (node.kind !== "binary" || !isArithmetic(node.operator) || node.operator === "%" || node.type === "text")
    return [];
  // A divisor near zero would magnify its own error, so it is always worked out exactly.
  return node.operator === "/" ? [node.left] : [node.left, node.right];
}

export function consumerOf(node: Expression, library: Library): Consumer | undefined {
  if (node.kind === "binary" && !isArithmetic(node.operator)) {
    const operands = [node.left, node.right];
    return operands.every(({ type }) => mayBe(type, "number"))
      ? { kind: "comparison", operands, operator: node.operator }
      : undefined;
  }
  if (node.kind === "call" && node.method?.rounds) {
    const places = roundedPlaces(node.args) ?? Infinity;
    return places >= 0 && places <= MOST_PLACES
      ? { kind: "rounding", operands: [node.args[0]], rounding: "round", places }
      : undefined;
  }
  const rounding = calculation(node, library);
  if (node.kind !== "member" || rounding === undefined || rounding === "abs") return undefined;
  return { kind: "rounding", operands: [node.target], rounding, places: 0 };
}
