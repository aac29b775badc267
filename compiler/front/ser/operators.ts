import type * as Tree from "../../../grammar/ser/tree.js";
import { spanOf, type Token } from "../../../grammar/tokens.js";
import { readLiteral } from "../../../runtime/values/words.js";
import { constant, isArithmetic, isFalse } from "../../build-ir.js";
import { wrongKind } from "../../diagnostics/names.js";
import { illegalNot } from "../../diagnostics/syntax.js";
import type { ArithmeticOperator, ComparisonOperator, Expression, Temp } from "../../ir.js";
import type { Place } from "./script-lowerer.js";

type Operator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

const SPELLINGS: Partial<Record<string, Operator>> = {
  is: "==",
  "=": "==",
  isnt: "!=",
  "isn't": "!=",
  isnot: "!=",
  and: "&&",
  or: "||",
};

/** Loosest first. */
const LEVELS: readonly (readonly Operator[])[] = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "/", "%"],
];

/** A longer run of operators is cut with temporaries, so that no later pass recurses deeply. */
const LONGEST_RUN = 32;

const operatorOf = ({ text }: Token): Operator => SPELLINGS[text] ?? (text as Operator);
const isLogical = (operator: Operator): operator is "&&" | "||" => operator === "&&" || operator === "||";

/** SER fetches every operand first, and only then skips the operators that `and` and `or` make needless. */
export function lowerOperators(
  operation: Tree.Operation,
  place: Place,
  lowerOperand: (operand: Tree.Operand) => Expression,
): Expression {
  const { operands } = operation;
  const operators = operation.operators.map(operatorOf);
  const fetched: Temp[] = [];
  const fetchesFirst = operators.some(isLogical);

  const values = operands.map((operand, index) => {
    const value = lowerOperand(operand);
    if (operand.prefix || operand.end - operand.start > 15)
      checkOperand(operand, [operators[index - 1], operators[index]], place);
    return applyPrefix(operand, fetchesFirst && value.kind !== "constant" ? hold(value, fetched) : value);
  });

  /** Combines the values from `from` to `to`, between which no operator is looser than `level`. */
  function combine(level: number, from: number, to: number): Expression {
    if (from === to) return values[from];
    if (from + 1 === to) return apply(operators[from], values[from], values[to]);
    const cuts: number[] = [];
    for (let index = from; index < to; index++) if (LEVELS[level].includes(operators[index])) cuts.push(index);
    if (cuts.length === 0) return combine(level + 1, from, to);
    const held: Temp[] = [];
    let left = combine(level + 1, from, cuts[0]);
    cuts.forEach((cut, count) => {
      if (count > 0 && count % LONGEST_RUN === 0) left = hold(left, held);
      left = apply(operators[cut], left, combine(level + 1, cut + 1, cuts[count + 1] ?? to));
    });
    return withHeld(held, left);
  }

  return withHeld(fetched, combine(0, 0, values.length - 1), true);
}

function hold(value: Expression, bindings: Temp[]): Expression {
  const temp: Temp = { value };
  bindings.push(temp);
  return { kind: "temp", span: value.span, type: "any", temp };
}

function withHeld(bindings: Temp[], body: Expression, holdsOperands = false): Expression {
  return bindings.length === 0 ? body : { kind: "let", span: body.span, type: "any", bindings, body, holdsOperands };
}

function apply(operator: Operator, left: Expression, right: Expression): Expression {
  const span = spanOf(left.span, right.span);
  return isLogical(operator)
    ? { kind: "logical", span, type: "bool", operator, left, right }
    : { kind: "binary", span, type: "any", operator, left, right };
}

function applyPrefix(operand: Tree.Operand, value: Expression): Expression {
  if (!operand.prefix) return value;
  return operand.prefix.text === "not" ? isFalse(value, operand) : apply("-", constant(0, operand.prefix), value);
}

/** Only a prefix or a long number can be wrong here. */
function checkOperand({ prefix, atom }: Tree.Operand, neighbours: (Operator | undefined)[], { reporter }: Place): void {
  const binding = neighbours.filter((operator) => operator !== undefined && !isLogical(operator));
  if (prefix?.text === "not")
    reporter.report(illegalNot, prefix, binding.length > 0 || reporter.verdict?.isNamed === true);
  const isInSum = binding.some(isArithmetic);
  if (isInSum && atom.kind === "literal" && typeof readLiteral(atom.text) === "string") {
    const hint = "Numbers keep 15 digits. If it is an id, put it in quotes.";
    reporter.report(wrongKind, atom, "This number has too many digits to calculate with.", hint, "error");
  }
}
