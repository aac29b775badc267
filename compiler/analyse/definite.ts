import { mayBeGlobal } from "../build-ir.js";
import type { Binding, Expression, Func, Section, Slot, Statement, Variable } from "../ir.js";
import { contains, expressionOf, nodesOf, rewriteChildren, targetOf } from "../walk.js";
import { eachConsequence, Flow } from "./flow.js";
import { isTypedInput } from "./scopes.js";

/** Finds the uses of a variable at which it is certain to be set, and so needs no test. */
class Definite extends Flow<Slot, true> {
  private returnsNothing = false;

  constructor(private readonly section: Section) {
    super();
  }

  run(): void {
    const { body, functions } = this.section;
    for (const slot of this.section.slots.values()) {
      if (slot.input && (!mayBeGlobal(slot.name) || (slot.input.isCertain && !slot.isUnstable))) this.set(slot, true);
    }
    if (functions.length === 0) return void this.block(body);
    // What is set before the first call is set in every function.
    const firstCall = body.findIndex((statement) => contains([statement], ({ kind }) => kind === "invoke"));
    const split = firstCall < 0 ? body.length : firstCall;
    this.block(body.slice(0, split));
    functions.forEach((func) => this.branch(() => this.function(func)));
    this.block(body.slice(split));
  }

  private function(func: Func): boolean {
    func.params.forEach((param) => this.bind(param));
    this.returnsNothing = false;
    func.alwaysReturns = !this.block(func.body) && !this.returnsNothing;
    return true;
  }

  private mark(variable: Variable): void {
    variable.isSet = this.get(variable.slot) === true;
  }

  private use(variable: Variable): void {
    this.mark(variable);
    if (!variable.isSet) variable.slot.mayBeUnset = true;
  }

  private node(node: Expression): void {
    if (node.kind === "read" || node.kind === "exists") this.use(node.variable);
  }

  protected evaluate(statement: Statement): void {
    nodesOf(statement).forEach(this.node, this);
    const root = expressionOf(statement);
    if (root) this.learnFromReads(root);
  }

  /** Reading what the trigger left out ends the run, so after one read the others need no test. */
  private learnFromReads(node: Expression): void {
    if (node.kind === "read" && isTypedInput(node.variable.slot, this.section)) this.bind(node.variable);
    const mayBeSkipped =
      ["soft", "logical", "field"].includes(node.kind) || (node.kind === "member" && node.passesNull);
    if (mayBeSkipped) return;
    rewriteChildren(node, (child) => {
      this.learnFromReads(child);
      return child;
    });
  }

  protected override assume(condition: Expression, holds: boolean): void {
    eachConsequence(condition, holds, (part, outcome) => {
      if (part.kind !== "exists" || !outcome || !isTypedInput(part.variable.slot, this.section)) return;
      this.bind(part.variable);
    });
  }

  protected override bind({ slot }: Binding): void {
    if (!slot.isUnstable) this.set(slot, true);
  }

  protected perform(statement: Statement): void {
    if (statement.kind === "return" && !statement.value) this.returnsNothing = true;
    const target = targetOf(statement);
    if (!target) return;
    if (statement.kind === "assign" && (statement.scope === "local" || statement.scope === "block")) {
      this.mark(target);
      this.bind(target);
    } else this.use(target);
  }
}

export function markDefinite(section: Section): void {
  new Definite(section).run();
}
