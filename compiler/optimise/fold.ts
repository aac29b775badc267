// Works out at compile time what depends on constants alone, with the runtime's own operators.
import type { Env } from "../../runtime/engine/env.js";
import * as operators from "../../runtime/values/operators.js";
import { show } from "../../runtime/values/show.js";
import { isLiteral, type Value } from "../../runtime/values/value.js";
import { constant, text } from "../build-ir.js";
import { paramAt } from "../check/signature.js";
import type { Expression, ExpressionOf } from "../ir.js";
import { rewriteChildren } from "../walk.js";

const OPERATIONS: Record<ExpressionOf<"binary">["operator"], (a: Value, b: Value) => Value> = {
  "+": operators.plus,
  "-": operators.minus,
  "*": operators.times,
  "/": operators.over,
  "%": operators.modulo,
  "==": operators.equal,
  "!=": (a, b) => !operators.equal(a, b),
  "<": (a, b) => operators.order(a, b) < 0,
  "<=": (a, b) => operators.order(a, b) <= 0,
  ">": (a, b) => operators.order(a, b) > 0,
  ">=": (a, b) => operators.order(a, b) >= 0,
};

/** A longer result would make the module larger than the work is worth. */
const LONGEST_TEXT = 1000;

const isConstant = (node: Expression): node is ExpressionOf<"constant"> => node.kind === "constant";

export function foldAll(node: Expression): Expression {
  rewriteChildren(node, foldAll);
  return fold(node);
}

/** Its children have been folded already. What would fail is left to fail when it runs, at its own line. */
export function fold(node: Expression): Expression {
  if (node.kind === "text") return foldText(node);
  try {
    const value = valueOf(node);
    const isWorthIt =
      value !== undefined && isLiteral(value) && (typeof value !== "string" || value.length <= LONGEST_TEXT);
    return isWorthIt ? constant(value, node.span) : node;
  } catch {
    return node;
  }
}

function valueOf(node: Expression): Value | undefined {
  if (node.kind === "soft" && isConstant(node.value)) return show(node.value.value);
  if (node.kind === "binary" && isConstant(node.left) && isConstant(node.right)) {
    return OPERATIONS[node.operator](node.left.value, node.right.value);
  }
  if (node.kind === "logical" && isConstant(node.left)) {
    if (operators.truth(node.left.value) === (node.operator === "||")) return node.operator === "||";
    return isConstant(node.right) ? operators.truth(node.right.value) : undefined;
  }
  if (node.kind !== "call" || !node.method?.pure || !node.args.every(isConstant)) return undefined;
  const { params, run } = node.method;
  if (params.some(({ variadic, needs }) => variadic || needs)) return undefined;
  const env = undefined as unknown as Env;
  const given = node.args.map((each, index) =>
    paramAt(params, index)?.convert((each as ExpressionOf<"constant">).value, env),
  );
  return run(env, ...(params.map((param, index) => given[index] ?? param.default) as never[])) as Value;
}

function foldText({ parts, span }: ExpressionOf<"text">): Expression {
  const merged: Expression[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (last && isConstant(last) && isConstant(part))
      merged[merged.length - 1] = constant(`${last.value}${part.value}`, span);
    else merged.push(part);
  }
  return text(merged, span);
}
