import { toArray } from "../../../grammar/tokens.js";
import type { UciToken } from "../../../grammar/uci/lexer.js";
import type * as Tree from "../../../grammar/uci/tree.js";
import { isA, join, present, type Type } from "../../../runtime/declare/types.js";
import { constant, read, variable } from "../../build-ir.js";
import { notSimulated, readOnly } from "../../diagnostics/names.js";
import { syntax } from "../../diagnostics/syntax.js";
import { uciBracedTarget, uciQuotes } from "../../diagnostics/uci-differences.js";
import type { Expression, ExpressionOf, Span, Statement, Temp } from "../../ir.js";
import { operation, type Context } from "./context.js";
import { ARITHMETIC, isValueName } from "./paths.js";
import { findRoot } from "./roots.js";
import { lowerCode, lowerValue, runSpan } from "./values.js";

/** A bare assignment to one of these changes the custom item's own definition. */
const DEFINITION_KEYS =
  /^(id|name|description|extendeddescription|badgename|badgecolor|weight|scale|spawn|customdata|customitemtype)$/i;

export function assignVariable(name: string, value: Expression, span: Span, { variables }: Context): Statement {
  variables.set(
    name,
    join(variables.get(name) ?? "never", value.type === "never" || value.type === "none" ? "any" : value.type),
  );
  return { kind: "assign", span, scope: "local", variable: variable(name, span), value };
}

export function lowerAssignment(tree: Extract<Tree.Statement, { kind: "assign" }>, context: Context): Statement {
  const [targetTokens, valueTokens] = [toArray(tree.target), toArray(tree.value)];
  const span = runSpan([...targetTokens, ...valueTokens], context);
  const done = (value: Expression): Statement => ({ kind: "do", span, value });
  const [first] = targetTokens;
  if (DEFINITION_KEYS.test(first.text) && !isValueName(first.text, context)) {
    const what = `changing an item's own ${first.text}`;
    context.reporter.report(notSimulated, context.place(first), what);
    return done(operation("unsimulated", [constant(what, span)], span, context));
  }
  const target = lowerCode(targetTokens, context);
  const given = lowerValue(valueTokens, context);
  if (first.type === "placeholder") reportBraced(valueTokens, target, context);
  const sign = ARITHMETIC[tree.operator.text.slice(0, -1)];
  const combine = (current: Expression): Expression =>
    sign ? operation(sign, [current, given], span, context) : given;

  if (target.kind === "read") return assignVariable(target.variable.name, combine(target), span, context);
  if (target.kind === "field") return done(assignField(target, combine, context));
  if (target.kind === "member" && !target.args) {
    if (!sign) return done({ ...target, assigned: given, passesNull: false });
    // The owner is worked out once, since it may be a random pick.
    const owner: Temp = { value: target.target };
    const held = (): Expression => ({ kind: "temp", span, type: owner.value.type, temp: owner });
    const assigned = combine({ ...target, target: held(), passesNull: false });
    return done({
      kind: "let",
      span,
      type: "none",
      bindings: [owner],
      body: { ...target, target: held(), assigned, passesNull: false },
    });
  }
  if (target.type !== "never" && !(target.kind === "call" && target.name === "uci::unsimulated")) {
    context.reporter.report(
      syntax,
      target.span,
      "This cannot be assigned to.",
      "Assign to a property, as in {Player.Health} = 100, or define a variable with 'let'.",
    );
  }
  return done(target);
}

function reportBraced(value: readonly UciToken[], target: Expression, context: Context): void {
  const span = runSpan(value, context);
  if (value[0].type === "quoted")
    context.reporter.report(uciQuotes, span, { does: "quotes stay in the assigned text", instead: "Leave them out." });
  if (isA(present(target.type), "ref"))
    context.reporter.report(uciBracedTarget, span, {
      does: "a target in braces only takes text and numbers",
      instead: "Leave the braces off the target.",
    });
}

function assignField(
  target: ExpressionOf<"field">,
  combine: (current: Expression) => Expression,
  context: Context,
): Expression {
  const { span, names, type } = target;
  const [name] = names;
  if (!findRoot(name, context)?.settable) {
    const hint = name === "isAllowed" ? "This event cannot be cancelled." : undefined;
    context.reporter.report(readOnly, span, name[0].toUpperCase() + name.slice(1), hint);
  }
  const value = combine({ ...target, target: read("event", span) });
  const conversion = [present(type), "text"].find(
    (each) => isA(present(type), each as Type) && context.library.methods.has(`uci::as ${each}`),
  );
  return {
    ...target,
    type: "none",
    assigned: conversion ? operation(`as ${conversion}`, [value], span, context) : value,
  };
}
