// The shape of the IR, for passes that treat most nodes alike.
import { fitted } from "../grammar/tokens.js";
import { noteCompiling } from "../runtime/memory.js";
import type { Binding, Expression, Section, Statement, Variable } from "./ir.js";

type Rewrite = (expression: Expression) => Expression;

function rewriteAll(expressions: Expression[], rewrite: Rewrite): void {
  for (let index = 0; index < expressions.length; index++) expressions[index] = rewrite(expressions[index]);
}

/** Replaces each direct child, in the order in which they are evaluated. */
export function rewriteChildren(node: Expression, rewrite: Rewrite): void {
  switch (node.kind) {
    // The cases are tried in turn, and most nodes are these.
    case "constant":
    case "read":
    case "data":
    case "local":
      return;
    case "text":
      return rewriteAll(node.parts, rewrite);
    case "array":
      return rewriteAll(node.items, rewrite);
    case "call":
    case "invoke":
    case "scan":
    case "support":
    case "imported":
      return rewriteAll(node.args, rewrite);
    case "soft":
    case "not":
      node.value = rewrite(node.value);
      return;
    case "binary":
    case "logical":
    case "native":
      node.left = rewrite(node.left);
      node.right = rewrite(node.right);
      return;
    case "choose":
      node.test = rewrite(node.test);
      node.then = rewrite(node.then);
      node.otherwise = rewrite(node.otherwise);
      return;
    case "let":
      node.bindings.forEach((binding) => (binding.value = rewrite(binding.value)));
      node.body = rewrite(node.body);
      return;
    case "field":
      node.target = rewrite(node.target);
      node.fallback = rewrite(node.fallback);
      if (node.assigned) node.assigned = rewrite(node.assigned);
      return;
    case "member":
      node.target = rewrite(node.target);
      if (node.args) rewriteAll(node.args, rewrite);
      if (node.assigned) node.assigned = rewrite(node.assigned);
  }
}

/** Calls `visit` on every node of an expression, children first. */
export function eachNode(root: Expression, visit: (node: Expression) => void): void {
  const descend: Rewrite = (node) => {
    rewriteChildren(node, descend);
    visit(node);
    return node;
  };
  descend(root);
}

export function someNode(root: Expression, test: (node: Expression) => boolean): boolean {
  let found = false;
  const descend: Rewrite = (node) => {
    found ||= test(node);
    if (!found) rewriteChildren(node, descend);
    return node;
  };
  descend(root);
  return found;
}

/** A statement has at most one expression of its own. */
export function expressionOf(statement: Statement): Expression | undefined {
  const parts = statement as { value?: Expression; condition?: Expression; subject?: Expression };
  return parts.value ?? parts.condition ?? parts.subject;
}

export function rewriteExpression(statement: Statement, rewrite: Rewrite): void {
  const parts = statement as { value?: Expression; condition?: Expression; subject?: Expression };
  for (const key of ["value", "condition", "subject"] as const) if (parts[key]) parts[key] = rewrite(parts[key]);
  statement.nodes = undefined;
}

const NONE: readonly never[] = [];

/** Every node of the statement's own expression, children first. */
export function nodesOf(statement: Statement): readonly Expression[] {
  if (statement.nodes) return statement.nodes;
  const root = expressionOf(statement);
  if (!root) return NONE;
  const nodes: Expression[] = [];
  const list: Rewrite = (node) => {
    rewriteChildren(node, list);
    nodes.push(node);
    return node;
  };
  list(root);
  noteCompiling(nodes.length);
  return (statement.nodes = fitted(nodes));
}

export function blocksOf(statement: Statement): readonly Statement[][] {
  if (statement.kind === "if") return [statement.then, statement.otherwise];
  if (statement.kind === "attempt") return [statement.body, statement.handler];
  return statement.kind === "loop" ? [statement.body] : NONE;
}

export function bindingsOf(statement: Statement): readonly Binding[] {
  if (statement.kind === "loop") return [statement.item, statement.counter].filter((each) => each !== undefined);
  if (statement.kind === "assign" && statement.scope === "block") return [statement.variable];
  return statement.kind === "attempt" ? statement.caught : NONE;
}

/** The variable that a statement sets or deletes. */
export function targetOf(statement: Statement): Variable | undefined {
  return statement.kind === "assign" || statement.kind === "delete" ? statement.variable : undefined;
}

/** Tests a block's first line before its body. */
export function someStatement(block: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  for (let index = 0; index < block.length; index++) {
    if (test(block[index])) return true;
    const inner = blocksOf(block[index]);
    for (let at = 0; at < inner.length; at++) if (someStatement(inner[at], test)) return true;
  }
  return false;
}

/** Calls `visit` on every statement, a block's first line before its body. */
export function eachStatement(block: readonly Statement[], visit: (statement: Statement) => void): void {
  for (let index = 0; index < block.length; index++) {
    visit(block[index]);
    const inner = blocksOf(block[index]);
    for (let at = 0; at < inner.length; at++) eachStatement(inner[at], visit);
  }
}

export function eachExpression(block: readonly Statement[], visit: (node: Expression) => void): void {
  eachStatement(block, (statement) => nodesOf(statement).forEach(visit));
}

export function contains(block: readonly Statement[], test: (node: Expression) => boolean): boolean {
  return someStatement(block, (statement) => nodesOf(statement).some(test));
}

/** The section's own body, then each function's. */
export function bodiesOf(section: Section): Statement[][] {
  return [section.body, ...section.functions.map(({ body }) => body)];
}

export function nodeWaits(node: Expression): boolean {
  if (node.kind === "call") return node.method?.waits === true;
  return node.kind === "invoke" ? node.func.waits : node.kind === "imported" && node.waits === true;
}

export function blockWaits(block: readonly Statement[]): boolean {
  return someStatement(
    block,
    (line) => line.kind === "wait" || line.kind === "waitUntil" || nodesOf(line).some(nodeWaits),
  );
}
