// Short ways to make the nodes that the emitter needs most.
import * as t from "@babel/types";
import { isIdentifier, isPlainName } from "./identifiers.js";

// Each import of Babel copies its thousand exports, so the other files take it from here.
export { t };

export const id: (name: string) => t.Identifier = t.identifier;

export function callOf(callee: t.Expression, ...args: t.Expression[]): t.CallExpression {
  return t.callExpression(callee, args);
}

/** Any text is safe as a key. */
export function field(object: t.Expression, key: string, isOptional = false): t.Expression {
  const isPlain = isPlainName(key);
  const property = isPlain ? id(key) : t.stringLiteral(key);
  return isOptional
    ? t.optionalMemberExpression(object, property, !isPlain, true)
    : t.memberExpression(object, property, !isPlain);
}

export function assign(target: t.Expression | t.ArrayPattern, value: t.Expression): t.AssignmentExpression {
  return t.assignmentExpression("=", target as t.LVal, value);
}

export const statement = t.expressionStatement;

export function declare(
  kind: "let" | "const",
  pairs: readonly [t.Identifier | t.ObjectPattern, t.Expression?][],
): t.VariableDeclaration {
  return t.variableDeclaration(
    kind,
    pairs.map((pair) => t.variableDeclarator(pair[0], pair[1])),
  );
}

export const block = t.blockStatement;

export function when(test: t.Expression, then: t.Expression): t.Statement {
  return t.ifStatement(test, statement(then));
}

export function object(fields: Record<string, t.Expression>): t.ObjectExpression {
  return t.objectExpression(Object.keys(fields).map((key) => t.objectProperty(id(key), fields[key])));
}

/** Plain data: what JSON can hold, `undefined` and infinity. */
export function literal(value: unknown): t.Expression {
  if (typeof value === "string") return t.stringLiteral(value);
  if (typeof value === "number") {
    if (value < 0 || Object.is(value, -0)) return t.unaryExpression("-", literal(-value));
    return Number.isFinite(value) ? t.numericLiteral(value) : id(String(value));
  }
  if (typeof value === "boolean") return t.booleanLiteral(value);
  if (value === undefined || value === null) return value === null ? t.nullLiteral() : id("undefined");
  if (Array.isArray(value)) return t.arrayExpression(value.map(literal));
  if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) !== null)
    throw new TypeError("Only plain data can be written into a module.");
  const fields = value as Record<string, unknown>;
  return t.objectExpression(
    Object.keys(fields).map((key) => {
      // Without brackets, this key would set the prototype.
      const isComputed = key === "__proto__";
      return t.objectProperty(
        isIdentifier(key) && !isComputed ? id(key) : literal(key),
        literal(fields[key]),
        isComputed,
      );
    }),
  );
}
