// Babel's nodes and the builders for those that serc emits. Loading Babel's own builders takes as long as starting Node.
import type * as t from "@babel/types";
import type { NativeOperator } from "../ir.js";

export type * from "@babel/types";

export const identifier = (name: string): t.Identifier => ({ type: "Identifier", loc: null, name });
export const stringLiteral = (value: string): t.StringLiteral => ({ type: "StringLiteral", loc: null, value });
export const booleanLiteral = (value: boolean): t.BooleanLiteral => ({ type: "BooleanLiteral", loc: null, value });
export const nullLiteral = (): t.NullLiteral => ({ type: "NullLiteral", loc: null });

/** `raw` is how to write it. */
export function numericLiteral(value: number, raw?: string): t.NumericLiteral {
  return { type: "NumericLiteral", loc: null, value, extra: raw === undefined ? undefined : { rawValue: value, raw } };
}

export function arrayExpression(elements: t.Expression[]): t.ArrayExpression {
  return { type: "ArrayExpression", loc: null, elements };
}

export function arrayPattern(elements: t.Identifier[]): t.ArrayPattern {
  return { type: "ArrayPattern", loc: null, elements };
}

export function objectExpression(properties: t.ObjectExpression["properties"]): t.ObjectExpression {
  return { type: "ObjectExpression", loc: null, properties };
}

export function objectPattern(properties: t.ObjectProperty[]): t.ObjectPattern {
  return { type: "ObjectPattern", loc: null, properties };
}

export function objectProperty(
  key: t.Expression,
  value: t.Expression,
  computed = false,
  shorthand = false,
): t.ObjectProperty {
  return { type: "ObjectProperty", loc: null, key, value, computed, shorthand };
}

export function objectMethod(
  kind: t.ObjectMethod["kind"],
  key: t.Expression,
  params: t.ObjectMethod["params"],
  body: t.BlockStatement,
): t.ObjectMethod {
  return { type: "ObjectMethod", loc: null, kind, key, params, body, computed: false, generator: false, async: false };
}

export function memberExpression(object: t.Expression, property: t.Expression, computed: boolean): t.MemberExpression {
  return { type: "MemberExpression", loc: null, object, property, computed };
}

export function optionalMemberExpression(
  object: t.Expression,
  property: t.Expression,
  computed: boolean,
): t.OptionalMemberExpression {
  return { type: "OptionalMemberExpression", loc: null, object, property, computed, optional: true };
}

export function callExpression(callee: t.Expression, args: t.Expression[]): t.CallExpression {
  return { type: "CallExpression", loc: null, callee, arguments: args };
}

export function newExpression(callee: t.Identifier, args: t.Expression[]): t.NewExpression {
  return { type: "NewExpression", loc: null, callee, arguments: args, typeParameters: null };
}

export function unaryExpression(operator: "!" | "+" | "-", argument: t.Expression): t.UnaryExpression {
  return { type: "UnaryExpression", loc: null, operator, argument, prefix: true };
}

export function updateExpression(operator: "++" | "--", argument: t.Expression, prefix = false): t.UpdateExpression {
  return { type: "UpdateExpression", loc: null, operator, argument, prefix };
}

export function binaryExpression(
  operator: NativeOperator,
  left: t.Expression,
  right: t.Expression,
): t.BinaryExpression {
  return { type: "BinaryExpression", loc: null, operator, left, right };
}

export function logicalExpression(
  operator: t.LogicalExpression["operator"],
  left: t.Expression,
  right: t.Expression,
): t.LogicalExpression {
  return { type: "LogicalExpression", loc: null, operator, left, right };
}

export function assignmentExpression(left: t.LVal, right: t.Expression): t.AssignmentExpression {
  return { type: "AssignmentExpression", loc: null, operator: "=", left, right };
}

export function conditionalExpression(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.ConditionalExpression {
  return { type: "ConditionalExpression", loc: null, test, consequent, alternate };
}

export function sequenceExpression(expressions: t.Expression[]): t.SequenceExpression {
  return { type: "SequenceExpression", loc: null, expressions };
}

export function yieldExpression(argument: t.Expression, delegate = false): t.YieldExpression {
  return { type: "YieldExpression", loc: null, argument, delegate };
}

export function functionExpression(body: t.BlockStatement, generator: boolean): t.FunctionExpression {
  return { type: "FunctionExpression", loc: null, id: null, params: [], body, generator, async: false };
}

export function functionDeclaration(
  id: t.Identifier,
  params: t.Identifier[],
  body: t.BlockStatement,
  generator = false,
): t.FunctionDeclaration {
  return { type: "FunctionDeclaration", loc: null, id, params, body, generator, async: false };
}

export function variableDeclaration(
  kind: "let" | "const",
  declarations: t.VariableDeclarator[],
): t.VariableDeclaration {
  return { type: "VariableDeclaration", loc: null, kind, declarations };
}

export function variableDeclarator(id: t.Identifier | t.ObjectPattern, init?: t.Expression): t.VariableDeclarator {
  return { type: "VariableDeclarator", loc: null, id, init };
}

export function expressionStatement(expression: t.Expression): t.ExpressionStatement {
  return { type: "ExpressionStatement", loc: null, expression };
}

export function blockStatement(body: t.Statement[]): t.BlockStatement {
  return { type: "BlockStatement", loc: null, body, directives: [] };
}

/** Before an `else`, the consequent must not end in an `if` of its own. */
export function ifStatement(
  test: t.Expression,
  consequent: t.BlockStatement | t.ExpressionStatement,
  alternate: t.Statement | null = null,
): t.IfStatement {
  return { type: "IfStatement", loc: null, test, consequent, alternate };
}

export function forStatement(
  init: t.VariableDeclaration,
  test: t.Expression | null,
  update: t.Expression,
  body: t.Statement,
): t.ForStatement {
  return { type: "ForStatement", loc: null, init, test, update, body };
}

export function whileStatement(test: t.Expression, body: t.Statement): t.WhileStatement {
  return { type: "WhileStatement", loc: null, test, body };
}

export function tryStatement(
  block: t.BlockStatement,
  handler: t.CatchClause | null,
  finalizer?: t.BlockStatement,
): t.TryStatement {
  return { type: "TryStatement", loc: null, block, handler, finalizer };
}

export function catchClause(param: t.Identifier, body: t.BlockStatement): t.CatchClause {
  return { type: "CatchClause", loc: null, param, body };
}

export function returnStatement(argument?: t.Expression): t.ReturnStatement {
  return { type: "ReturnStatement", loc: null, argument };
}

export const throwStatement = (argument: t.Expression): t.ThrowStatement => ({
  type: "ThrowStatement",
  loc: null,
  argument,
});
export const breakStatement = (): t.BreakStatement => ({ type: "BreakStatement", loc: null });
export const continueStatement = (): t.ContinueStatement => ({ type: "ContinueStatement", loc: null });

/** `comment` is one line, which stands above it. */
export function exportDefaultDeclaration(declaration: t.Expression, comment: string): t.ExportDefaultDeclaration {
  return { type: "ExportDefaultDeclaration", declaration, leadingComments: [{ type: "CommentLine", value: comment }] };
}
