// Decides comparisons and roundings from plain doubles, and works out the decimal answer only when they are too close.

import type { Type } from "../../../runtime/declare/types.js";
import { MOST_ESTIMATED_NODES } from "../../../runtime/values/estimate.js";
import { newSlot } from "../../analyse/scopes.js";
import { constant, local, native, support } from "../../build-ir.js";
import type { ComparisonOperator, Expression, Section, Slot, StatementOf } from "../../ir.js";
import { foldAll } from "../fold.js";
import type { Lowerer } from "../lowerer.js";
import type { Formula } from "./formula.js";
import { calculate, padded } from "./formula.js";
import { Operands } from "./operands.js";
import type { Definition } from "./plan.js";
import { Plan } from "./plan.js";
import type { Consumer } from "./shape.js";
import { consumerOf } from "./shape.js";

const NATIVE = { "==": "===", "!=": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" } as const;

export class Estimator {
  private readonly plan: Plan;
  private readonly stored = new Map<Definition, Formula>();
  /** The nodes of decimal answers, which must not be estimated in their turn. */
  private isAnswering = false;

  constructor(
    private readonly section: Section,
    places: ReadonlyMap<Expression, number>,
    private readonly lowerer: Lowerer,
  ) {
    this.plan = new Plan(section, places, lowerer.library);
  }

  /** The lowered value of an assignment that stores an estimate. */
  assignment(statement: StatementOf<"assign">): Expression | undefined {
    const definition = this.plan.definitions.get(statement);
    if (!definition?.isEstimated) return undefined;
    const { span, variable } = statement;
    const operands = this.operands(statement.value, (part, type) => this.newSlot(variable.name, part, type));
    const formula = operands.formulaOf(foldAll(statement.value));
    const size = operands.hold(formula.size(), "size");
    operands.check({ ...formula, size: () => ({ ...size }) });
    const estimate = (): Expression => local(variable.slot, span, "number");
    this.stored.set(definition, { estimate, size: () => ({ ...size }), answer: formula.answer });
    return operands.before(formula.estimate());
  }

  /** The lowered form of a comparison or rounding that is worth estimating, or of a read of an estimated variable. */
  expression(node: Expression): Expression | undefined {
    if (this.isAnswering) return undefined;
    if (node.kind === "read") {
      const formula = this.storedFor(node);
      return formula && this.lowerAnswer(formula.answer());
    }
    const consumer = consumerOf(node, this.lowerer.library);
    const weight = consumer?.operands.reduce((sum, operand) => sum + this.plan.weightOf(operand), 0) ?? 0;
    if (!consumer || weight === 0 || weight > MOST_ESTIMATED_NODES * 2) return undefined;
    const operands = this.operands(node);
    const formulas = operands.formulasOf(consumer.operands);
    const [test, then] =
      consumer.kind === "comparison" ? compared(consumer.operator, formulas) : rounded(consumer, formulas[0], operands);
    const otherwise = this.lowerAnswer(
      withOperands(
        node,
        formulas.map((formula) => formula.answer()),
      ),
    );
    return operands.before({ kind: "choose", span: node.span, type: node.type, test, then, otherwise });
  }

  private storedFor(node: Expression): Formula | undefined {
    const definition = this.plan.definitions.get(node);
    return definition && this.stored.get(definition);
  }

  private lowerAnswer(answer: Expression): Expression {
    this.isAnswering = true;
    const lowered = this.lowerer.lowerAll(answer);
    this.isAnswering = false;
    return lowered;
  }

  private operands(root: Expression, slotFor?: (part: string, type: Type) => Slot): Operands {
    const known = (node: Expression): Formula | undefined => this.storedFor(node);
    return new Operands(root, this.lowerer, known, (answer) => this.lowerAnswer(answer), slotFor);
  }

  private newSlot(variable: string, part: string, type: Type): Slot {
    const { slots } = this.section;
    // Without a prefix, it cannot be a name of the script's.
    const stem = `_${variable.slice(1)}_${part}`;
    let name = stem;
    for (let count = 2; slots.has(name); count++) name = stem + count;
    const slot = { ...newSlot(name, false), type, isWritten: true };
    slots.set(name, slot);
    return slot;
  }
}

function withOperands(node: Expression, [first, second]: readonly Expression[]): Expression {
  if (node.kind === "binary") return { ...node, left: first, right: second };
  return node.kind === "call"
    ? { ...node, args: [first, ...node.args.slice(1)] }
    : ({ ...node, target: first } as Expression);
}

/** The test of whether the estimate is good enough, and the result if it is. */
type Decision = [test: Expression, result: Expression];

function compared(operator: ComparisonOperator, [left, right]: readonly Formula[]): Decision {
  const difference = calculate("-", left.estimate(), right.estimate());
  const size = padded(calculate("+", left.size(), right.size()));
  return [
    support("isClear", [difference, size], size.span, "bool"),
    native(NATIVE[operator], left.estimate(), right.estimate()),
  ];
}

function rounded(
  { rounding, places }: Extract<Consumer, { kind: "rounding" }>,
  formula: Formula,
  operands: Operands,
): Decision {
  const { span } = operands;
  const scaled = (operator: "*" | "/", value: Expression): Expression =>
    places === 0 ? value : calculate(operator, value, constant(10 ** places, span));
  const units = operands.hold(scaled("*", formula.estimate()), "units");
  const test = support(
    rounding === "round" ? "isClearOfHalf" : "isClearOfWhole",
    [units, scaled("*", padded(formula.size()))],
    span,
    "bool",
  );
  // The estimate is neither whole nor a half, so every rounding is a floor.
  const shifted =
    rounding === "floor" ? { ...units } : calculate("+", { ...units }, constant(rounding === "ceil" ? 1 : 0.5, span));
  return [test, scaled("/", support("floor", [shifted], span, "number"))];
}
