import { toArray } from "../../../grammar/tokens.js";
import type { UciToken } from "../../../grammar/uci/lexer.js";
import type * as Tree from "../../../grammar/uci/tree.js";
import { isA, present } from "../../../runtime/declare/types.js";
import { nearest } from "../../../runtime/nearest.js";
import { constant, invalid } from "../../build-ir.js";
import { unknownObject } from "../../diagnostics/actions.js";
import { syntax } from "../../diagnostics/syntax.js";
import { uciLoneCondition, uciWordComparison } from "../../diagnostics/uci-differences.js";
import type { Expression, Span } from "../../ir.js";
import { classNames, findType } from "./classes.js";
import { operation, type Context } from "./context.js";
import { lowerPredicate } from "./paths.js";
import { asMemberOf, lowerValue, runSpan } from "./values.js";

const COMPARISONS: Readonly<Record<string, string>> = {
  "==": "equal",
  "!=": "unequal",
  "<": "less",
  "<=": "atMost",
  ">": "greater",
  ">=": "atLeast",
  equals: "equals",
  is: "equals",
  contains: "contains",
};

export function lowerCondition({ operator, ...sides }: Tree.Condition, context: Context): Expression {
  const [leftTokens, rightTokens] = [toArray(sides.left), toArray(sides.right ?? null)];
  const span = runSpan([...leftTokens, ...rightTokens], context);
  if (isMalformed(leftTokens, rightTokens, context)) return invalid(span);
  const left = lowerValue(leftTokens, context, true);
  if (!operator) {
    if (present(left.type) === "bool") context.reporter.report(uciLoneCondition, span);
    return operation("truth", [left], span, context);
  }
  if (operator.text === "is" || operator.text === "equals")
    context.reporter.report(uciWordComparison, context.place(operator), {
      does: `'${operator.text}' is always false`,
      instead: "Write ==, which ignores case.",
    });
  if (operator.text === "contains" && /^==?$/.test(rightTokens[1]?.text) && isA(present(left.type), "collection")) {
    return operation(
      "unequal",
      [lowerPredicate(left, rightTokens, span, context), constant(null, span)],
      span,
      context,
    );
  }
  const typeTest = operator.text === "is" ? lowerTypeTest(left, rightTokens, span, context) : undefined;
  if (typeTest) return typeTest;
  const right = lowerValue(rightTokens, context);
  const operands = /^(==|!=|is|equals)$/.test(operator.text)
    ? [asMemberOf(right.type, left, context), asMemberOf(left.type, right, context)]
    : [left, right];
  return operation(COMPARISONS[operator.text], operands, span, context);
}

function isMalformed(left: readonly UciToken[], right: readonly UciToken[], context: Context): boolean {
  const say = (token: UciToken, problem: string, hint: string, fix?: string): true => {
    context.reporter.report(syntax, context.place(token), problem, hint, fix);
    return true;
  };
  const tokens = [...left, ...right];
  const joinsTests =
    right.some(({ type }) => type === "comparison") ||
    tokens.filter(({ type }) => type === "placeholder").length > (right.length > 0 ? 2 : 1);
  const joiner = tokens.find(
    ({ text }) => text === "&&" || text === "||" || (joinsTests && (text === "and" || text === "or")),
  );
  if (joiner) return say(joiner, "A condition holds one comparison.", "Nest them: if … then if … then …");
  if (left.length > 1 && (left[0].text === "!" || left[0].text === "not"))
    return say(left[0], "UCI has no 'not'.", "Write 'unless' in place of 'if'.");
  const assignment = right.length === 0 ? left.find(({ text, startsWord }) => text === "=" && startsWord) : undefined;
  return (
    assignment !== undefined &&
    !left.some(({ text }) => text === "[") &&
    say(assignment, "One = does not compare.", "Write ==.", "==")
  );
}

/** `undefined` when the name is no type. Beside a plain value, `is` then compares text. */
function lowerTypeTest(
  left: Expression,
  right: readonly UciToken[],
  span: Span,
  context: Context,
): Expression | undefined {
  const name = right[right.length - 1];
  const isText = isA(present(left.type), "text") && !/^string$/i.test(name.text);
  const type = name.type === "name" && !isText ? findType(name.text, context.library) : undefined;
  if (type) return operation("is", [left, constant(type, span)], span, context);
  const meant = nearest(name.text, classNames(context.library));
  const isObject = isA(present(left.type), "ref") || isA(present(left.type), "players");
  // What an action is handed has no known type, so only a near miss of a type's name counts as a mistake there.
  const isMisspelt = left.type === "any" && right.length === 1 && name.type === "name" && meant !== undefined;
  if (!(isObject || isMisspelt) || name.text === "null" || left.type === "never") return undefined;
  context.reporter.report(unknownObject, context.place(name), name.text, undefined, meant, []);
  return invalid(span);
}
