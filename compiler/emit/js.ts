// A few builders over @babel/types.
import * as t from "@babel/types";

export const id: (name: string) => t.Identifier = t.identifier;

export function callOf(callee: t.Expression, ...args: t.Expression[]): t.CallExpression {
  return t.callExpression(callee, args);
}

/** Any text is safe as a key. */
export function field(object: t.Expression, key: string, isOptional = false): t.Expression {
  const isPlain = /^[A-Za-z_$][\w$]*$/.test(key);
  const property = isPlain ? id(key) : t.stringLiteral(key);
  return isOptional
    ? t.optionalMemberExpression(object, property, !isPlain, true)
    : t.memberExpression(object, property, !isPlain);
}

export function assign(target: t.Expression | t.ArrayPattern, value: t.Expression): t.AssignmentExpression {
  return t.assignmentExpression("=", target as t.LVal, value);
}

export function statement(expression: t.Expression): t.Statement {
  return t.expressionStatement(expression);
}

export function declare(
  kind: "let" | "const",
  pairs: readonly [t.Identifier | t.ObjectPattern, t.Expression?][],
): t.VariableDeclaration {
  return t.variableDeclaration(
    kind,
    pairs.map(([target, value]) => t.variableDeclarator(target, value)),
  );
}

export function block(body: t.Statement[]): t.BlockStatement {
  return t.blockStatement(body);
}

export function when(test: t.Expression, then: t.Expression): t.Statement {
  return t.ifStatement(test, statement(then));
}

export function object(fields: Record<string, t.Expression>): t.ObjectExpression {
  return t.objectExpression(Object.entries(fields).map(([key, value]) => t.objectProperty(id(key), value)));
}

/** Plain data: what JSON can hold, `undefined` and infinity. */
export function literal(value: unknown): t.Expression {
  if (typeof value === "number" && Math.abs(value) === Infinity)
    return value > 0 ? id("Infinity") : t.unaryExpression("-", id("Infinity"));
  return t.valueToNode(value);
}
