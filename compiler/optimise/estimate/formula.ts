// One piece of arithmetic in three forms. `runtime/values/estimate.ts` says what the size is for.

import { isA } from "../../../runtime/declare/types.js";
import { constant, native, support } from "../../build-ir.js";
import type { ArithmeticOperator, Expression, ExpressionOf, MemberAccess } from "../../ir.js";

/** Each function makes new nodes, which can be worked out any number of times. */
export interface Formula {
  estimate(): Expression;
  size(): Expression;
  /** It has yet to be lowered. */
  answer(): Expression;
  /** Working out the answer might fail. */
  readonly isUnchecked?: boolean;
}

export const calculate = (operator: ArithmeticOperator, left: Expression, right: Expression): Expression =>
  native(operator, left, right, "number");

/** Each is a constant, or has been worked out and stored. `number` is the value if that is a number, and else NaN. */
export function operandFormula(value: Expression, number: Expression = value): Formula {
  const { span } = value;
  const estimate = (): Expression => ({ ...number });
  const known = value.kind === "constant" && typeof value.value === "number" ? value.value : undefined;
  return {
    estimate,
    size: () => (known === undefined ? support("abs", [estimate()], span, "number") : constant(Math.abs(known), span)),
    answer: () => ({ ...value }),
  };
}

/** With 1 added, a size also covers results so small that they become 0, and never shrinks from step to step. */
export function padded(size: Expression): Expression {
  if (size.kind === "constant") return constant(Math.max(1, size.value as number), size.span);
  return calculate("+", size, constant(1, size.span));
}

export function absoluteFormula(node: Expression & MemberAccess, inner: Formula): Formula {
  return {
    ...inner,
    estimate: () => support("abs", [inner.estimate()], node.span, "number"),
    answer: () => ({ ...node, target: inner.answer() }),
    isUnchecked: inner.isUnchecked || !isA(node.target.type, "number"),
  };
}

export function stepFormula(node: ExpressionOf<"binary">, left: Formula, right: Formula): Formula {
  const operator = node.operator as ArithmeticOperator;
  function size(): Expression {
    if (operator === "*") return calculate("*", padded(left.size()), padded(right.size()));
    if (operator !== "/") return calculate("+", left.size(), right.size());
    return calculate("*", padded(left.size()), padded(calculate("/", constant(1, node.span), right.size())));
  }
  return {
    estimate: () => calculate(operator, left.estimate(), right.estimate()),
    size,
    answer: () => ({ ...node, left: left.answer(), right: right.answer() }),
    isUnchecked: true,
  };
}
