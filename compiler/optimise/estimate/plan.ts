// Finds the assignments that need only store an estimate, such as `$dx = …` before `if $dx * $dx < 25`. Such an
// assignment keeps its operands too, so that a later line can still work out the decimal answer.

import { Library } from "../../../runtime/declare/library.js";
import { heldBy, isA } from "../../../runtime/declare/types.js";
import { MOST_ESTIMATED_NODES } from "../../../runtime/values/estimate.js";
import type { Expression, ExpressionOf, Section, Slot, Statement, StatementOf } from "../../ir.js";
import { outlineOf } from "../../outline.js";
import { blocksOf, bodiesOf, eachStatement, expressionOf, nodesOf, rewriteChildren, targetOf } from "../../walk.js";
import { inlineTemps } from "../inline.js";
import { consumerOf, estimatedOperands } from "./shape.js";

type Assignment = StatementOf<"assign">;

export interface Definition {
  readonly statement: Assignment;
  /** Its operands and steps, with those of the variables that it reads. */
  readonly weight: number;
  /** How many `if` blocks it lies in. */
  readonly depth: number;
  readonly uses: Use[];
  isEstimated: boolean;
}

/** A read gives an estimate, or the decimal answer, or what the definition that it is part of needs. */
interface Use {
  readonly wants: "estimate" | "answer" | Definition;
  readonly depth: number;
}

export class Plan {
  /** By assignment, and by each read that gets its value from one. */
  readonly definitions = new Map<Assignment | Expression, Definition>();
  private readonly ordered: Definition[] = [];
  /** The variables with a read that more than one assignment can reach. */
  private readonly escaped = new Set<Slot>();
  /** Where each variable was last set on the way here, if that is certain. */
  private reaching = new Map<Slot, Definition>();
  private depth = 0;

  constructor(
    section: Section,
    private readonly places: ReadonlyMap<Expression, number>,
    private readonly library: Library,
  ) {
    if (!outlineOf(section).nodes.some((node) => this.isCostly(node))) return;
    for (const body of bodiesOf(section)) {
      this.reaching = new Map();
      this.block(body);
    }
    for (const definition of this.ordered.reverse()) definition.isEstimated = this.isWorthIt(definition);
  }

  /** A step of arithmetic that needs its operands examined, and so is several times slower than an estimate. */
  isCostly(node: Expression): boolean {
    const isStep = node.kind === "binary" && estimatedOperands(node, this.library).length > 0;
    return isStep && node.type !== "whole" && !this.places.has(node);
  }

  /** 0 if no estimate would be quicker than the expression. */
  weightOf(root: Expression): number {
    let [weight, isCostly] = [0, false];
    const visit = (node: Expression): void => {
      const definition = this.definitions.get(node);
      weight += definition?.isEstimated ? definition.weight : 2;
      isCostly ||= definition?.isEstimated === true || this.isCostly(node);
      estimatedOperands(node, this.library).forEach(visit);
    };
    visit(root);
    return isCostly ? weight : 0;
  }

  /** The decimal answer may be wanted inside an `if`, since that is mostly the rare case. */
  private isWorthIt({ statement, uses, depth }: Definition): boolean {
    const wantsEstimate = ({ wants }: Use): boolean =>
      wants === "estimate" || (wants !== "answer" && wants.isEstimated);
    if (this.escaped.has(statement.variable.slot)) return false;
    return uses.some(wantsEstimate) && uses.every((use) => wantsEstimate(use) || use.depth > depth);
  }

  private block(statements: readonly Statement[]): void {
    for (const statement of statements) {
      // A function may read or set any of the run's variables.
      if (nodesOf(statement).some(({ kind }) => kind === "invoke")) this.reaching = new Map();
      if (statement.kind === "assign") this.assign(statement);
      else this.other(statement);
    }
  }

  private assign(statement: Assignment): void {
    const { value, scope, variable } = statement;
    const { slot } = variable;
    this.link(statement);
    const weight = this.weightOf(value);
    const isPlain = (scope === "local" || scope === "block") && !slot.isUnstable && heldBy(slot.name) === "literal";
    const isCandidate =
      isPlain && weight > 0 && weight <= MOST_ESTIMATED_NODES && estimatedOperands(value, this.library).length > 0;
    const definition: Definition = { statement, weight, depth: this.depth, uses: [], isEstimated: true };
    this.noteUses(value, isCandidate ? definition : "answer");
    this.reaching.delete(slot);
    if (!isCandidate) return;
    this.reaching.set(slot, definition);
    this.definitions.set(statement, definition);
    this.ordered.push(definition);
  }

  private other(statement: Statement): void {
    if (statement.kind === "loop") this.forgetChangesIn(statement);
    this.link(statement);
    const root = expressionOf(statement);
    if (root) this.noteUses(root, "answer");
    const blocks = blocksOf(statement);
    if (blocks.length === 0) return;
    if (statement.kind === "attempt") this.forgetChangesIn(statement);
    const outer = this.reaching;
    this.depth += Number(statement.kind === "if");
    for (const block of blocks) {
      this.reaching = new Map(outer);
      this.block(block);
    }
    this.depth -= Number(statement.kind === "if");
    this.reaching = outer;
    this.forgetChangesIn(statement);
  }

  private forgetChangesIn(statement: Statement): void {
    if (this.reaching.size === 0) return;
    eachStatement([statement], (inner) => {
      if (nodesOf(inner).some(({ kind }) => kind === "invoke")) this.reaching.clear();
      const target = targetOf(inner);
      if (target) this.reaching.delete(target.slot);
    });
  }

  private link(statement: Statement): void {
    for (const node of nodesOf(statement)) {
      if (node.kind !== "read") continue;
      const definition = this.reaching.get(node.variable.slot);
      if (definition) this.definitions.set(node, definition);
      else this.escaped.add(node.variable.slot);
    }
  }

  private noteUses(node: Expression, wants: Use["wants"]): void {
    if (node.kind === "read") return void this.definitions.get(node)?.uses.push({ wants, depth: this.depth });
    if (node.kind === "let" && node.holdsOperands) this.putBackOperands(node);
    const consumed = consumerOf(node, this.library)?.operands ?? [];
    const passedOn = estimatedOperands(node, this.library);
    rewriteChildren(node, (child) => {
      this.noteUses(child, consumed.includes(child) ? "estimate" : passedOn.includes(child) ? wants : "answer");
      return child;
    });
  }

  /** Operands of `and` and `or` are fetched first, which makes no difference for a number in a variable. */
  private putBackOperands(node: ExpressionOf<"let">): void {
    const isVariable = (value: Expression): boolean =>
      this.definitions.has(value) ||
      (value.kind === "member" &&
        isA(value.target.type, "number") &&
        estimatedOperands(value, this.library).some(isVariable));
    inlineTemps(
      node,
      node.bindings.filter(({ value }) => isVariable(value)),
    );
  }
}
