// Lets the search see what scripts compare, so that it can try the values that would turn each test the other way.

import { constant, isArithmetic } from "../../../compiler/build-ir.js";
import type { Expression, Statement } from "../../../compiler/ir.js";
import { outlineOf } from "../../../compiler/outline.js";
import type { Unit } from "../../../compiler/project.js";
import { eachNode, rewriteChildren, rewriteExpression, someNode } from "../../../compiler/walk.js";
import * as arg from "../../../runtime/declare/arg.js";
import type { Method } from "../../../runtime/declare/method.js";
import { defineMethod } from "../../../runtime/declare/method.js";
import type { Value } from "../../../runtime/values/value.js";

/** One comparison that a script made. A divisor counts as compared with 0. */
export interface Comparison {
  readonly site: number;
  readonly left: Value;
  readonly right: Value;
  readonly outcome: boolean;
}

/** A `wait_until` is tested on every tick, which would make long waits slow. */
const isWorthProbing = ({ isImplied, kind }: Statement): boolean => !isImplied && kind !== "waitUntil";

const isComparison = (node: Expression): boolean => node.kind === "binary" && !isArithmetic(node.operator);

export class Probes {
  /** Gets each comparison as it is made. */
  listener: (comparison: Comparison) => void = () => undefined;
  /** For each site, its file, and the names of the methods and properties that its operands come from. */
  readonly sites: { readonly file: string; readonly subject: string }[] = [];
  /** The same names for each variable of the section in hand. */
  private origins = new Map<string, string>();
  private readonly operands: Value[] = [];

  private readonly operand: Method = defineMethod({
    name: "Explore.Operand",
    summary: "Notes an operand, and gives it back.",
    params: [arg.whole("slot"), arg.value("value")],
    returns: "any",
    run: (_, slot, value) => (this.operands[slot] = value),
  });

  private readonly outcome: Method = defineMethod({
    name: "Explore.Outcome",
    summary: "Notes the outcome of a comparison, or a divisor, and gives it back.",
    params: [arg.whole("site"), arg.value("value")],
    returns: "any",
    run: (_, site, value) => {
      const [left, right] =
        typeof value === "boolean" ? [this.operands[site * 2], this.operands[site * 2 + 1]] : [value, 0];
      if (left !== undefined) this.listener({ site, left, right, outcome: value === true || value === 0 });
      return value;
    },
  });

  readonly methods: readonly Method[] = [this.operand, this.outcome];

  /** Changes the unit's program, which must have been checked. */
  insertInto({ program, file }: Unit): void {
    for (const section of program?.sections ?? []) {
      this.origins = new Map();
      for (const statement of outlineOf(section).statements.filter(isWorthProbing)) {
        if (statement.kind === "assign") this.origins.set(statement.variable.name, this.subjectOf(statement.value));
        const isTest = statement.kind === "if";
        rewriteExpression(statement, (node) =>
          isTest && !someNode(node, isComparison) ? this.probedTest(node, file) : this.probed(node, file),
        );
      }
      section.outline = undefined;
    }
  }

  private subjectOf(root: Expression): string {
    const names = new Set<string>();
    eachNode(root, (node) => {
      if (node.kind === "call" || node.kind === "member") names.add(node.name);
      if (node.kind === "exists") names.add("VarExists");
      if (node.kind === "temp") names.add(this.subjectOf(node.temp.value));
      if (node.kind === "read") names.add(this.origins.get(node.variable.name) ?? "variable");
    });
    return [...new Set([...names].join(" ").split(" "))].join(" ");
  }

  /** A condition such as `{RoundInfo hasStarted}` is compared with true. */
  private probedTest(left: Expression, file: string): Expression {
    if (left.type !== "bool") return this.probed(left, file);
    const { span } = left;
    return this.probed({ kind: "binary", span, type: "bool", operator: "==", left, right: constant(true, span) }, file);
  }

  private probed(node: Expression, file: string): Expression {
    rewriteChildren(node, (child) => this.probed(child, file));
    if (node.kind !== "binary") return node;
    const isDivision = (node.operator === "/" || node.operator === "%") && node.right.kind !== "constant";
    if (isArithmetic(node.operator) && !isDivision) return node;
    const site = this.sites.push({ file, subject: this.subjectOf(node) }) - 1;
    const through = (method: Method, number: number, value: Expression): Expression => {
      const { span, type } = value;
      return {
        kind: "call",
        span,
        type,
        name: method.name,
        nameSpan: span,
        method,
        args: [constant(number, span), value],
      };
    };
    if (isDivision) return { ...node, right: through(this.outcome, site, node.right) };
    const compared = {
      ...node,
      left: through(this.operand, site * 2, node.left),
      right: through(this.operand, site * 2 + 1, node.right),
    };
    // In a text, a comparison that fails must still fail softly, which a call around it would prevent.
    return { kind: "let", span: node.span, type: node.type, bindings: [], body: through(this.outcome, site, compared) };
  }
}
