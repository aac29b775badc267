import type { Support } from "../../runtime/engine/module-helpers.js";
import type { Expression, ExpressionOf, Temp } from "../ir.js";
import { rewriteChildren, someNode } from "../walk.js";

const INERT_KINDS = new Set<Expression["kind"]>([
  "constant",
  "data",
  "local",
  "temp",
  "cell",
  "native",
  "logical",
  "array",
  "section",
  "let",
  "choose",
  "not",
  "scan",
]);
const INERT_SUPPORT = new Set<keyof Support>([
  "exists",
  "showNumber",
  "present",
  "playerList",
  "playerGroup",
  "asNumber",
  "abs",
  "floor",
  "isSafe",
]);

/** Whether a low-level expression has no effect and cannot fail. */
export function isInert(root: Expression): boolean {
  return !someNode(root, (node) => {
    if (node.kind === "support") return !INERT_SUPPORT.has(node.name);
    return node.kind === "imported" ? !node.isInert : !INERT_KINDS.has(node.kind);
  });
}

/** Operands of `and` and `or` are fetched first. Where nobody could tell, they are put back in their places. */
export function inlineOperands(node: ExpressionOf<"let">): Expression {
  const kept = node.bindings.slice(0, node.bindings.findLastIndex(({ value }) => !isInert(value)) + 1);
  if (kept.length === 1 && leftmost(node.body).kind === "temp") kept.pop();
  inlineTemps(node, node.bindings.slice(kept.length));
  return kept.length === 0 ? node.body : node;
}

/** Puts each of these values where it is read. */
export function inlineTemps(node: ExpressionOf<"let">, temps: readonly Temp[]): void {
  const inlined = new Set(temps);
  const inline = (child: Expression): Expression => {
    if (child.kind === "temp" && inlined.has(child.temp)) return child.temp.value;
    rewriteChildren(child, inline);
    return child;
  };
  node.body = inline(node.body);
  node.bindings = node.bindings.filter((temp) => !inlined.has(temp));
}

/** What an expression evaluates first. */
function leftmost(node: Expression): Expression {
  if (node.kind === "native" || node.kind === "logical") return leftmost(node.left);
  if (node.kind === "not") return leftmost(node.value);
  return node.kind === "support" ? leftmost(node.args[0]) : node;
}
