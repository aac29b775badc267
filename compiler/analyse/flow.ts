import type { Binding, Expression, Statement, StatementOf, Temp } from "../ir.js";
import { bindingsOf, expressionOf } from "../walk.js";

type Changes<Key, Fact> = Map<Key, Fact | undefined>;

/**
 * Walks a body in the order in which it runs, keeping the facts that hold on every way to each statement.
 * A branch is undone from a log rather than copied, so the work stays in proportion to the script.
 */
export abstract class Flow<Key, Fact> {
  private readonly facts = new Map<Key, Fact | undefined>();
  private readonly log: [Key, Fact | undefined][] = [];
  private hasBroken = false;

  protected abstract evaluate(expression: Expression, statement: Statement): void;
  /** The condition has just come out as `holds`. */
  protected abstract assume(condition: Expression, holds: boolean): void;
  protected abstract bind(binding: Binding): void;
  /** After a statement with no blocks, once its expression has been evaluated. */
  protected abstract perform(statement: Statement): void;
  /** What follows may come after any part of this block. */
  protected forgetChangesIn?(block: readonly Statement[]): void;
  protected unreachable?(statement: Statement, after: Statement): void;

  /** What is known where two ways meet. */
  protected meet(a: Fact | undefined, b: Fact | undefined): Fact | undefined {
    return a === b ? a : undefined;
  }

  protected get(key: Key): Fact | undefined {
    return this.facts.get(key);
  }

  protected set(key: Key, fact: Fact | undefined): void {
    if (this.facts.get(key) === fact) return;
    this.log.push([key, this.facts.get(key)]);
    this.facts.set(key, fact);
  }

  /** Whether the end of the block can be reached. */
  protected block(statements: readonly Statement[]): boolean {
    let last: Statement | undefined;
    for (const [index, statement] of statements.entries()) {
      if (last && last === statements[index - 1]) this.unreachable?.(statement, last);
      if (!this.statement(statement)) last ??= statement;
    }
    return last === undefined;
  }

  /** Walks one way and takes its changes back. They are returned if its end can be reached. */
  protected branch(walk: () => boolean): Changes<Key, Fact> | undefined {
    const mark = this.log.length;
    const completes = walk();
    const changes: Changes<Key, Fact> = new Map();
    for (const [key, before] of this.log.splice(mark).reverse()) {
      if (!changes.has(key)) changes.set(key, this.facts.get(key));
      this.facts.set(key, before);
    }
    return completes ? changes : undefined;
  }

  private either(first: () => boolean, second: () => boolean): boolean {
    const ways = [this.branch(first), this.branch(second)].filter((way) => way !== undefined);
    for (const key of new Set(ways.flatMap((way) => [...way.keys()]))) {
      const [a, b] = ways.map((way) => (way.has(key) ? way.get(key) : this.get(key)));
      this.set(key, ways.length === 1 ? a : this.meet(a, b));
    }
    return ways.length > 0;
  }

  private scoped(bindings: readonly Binding[], block: readonly Statement[]): boolean {
    bindings.forEach((binding) => this.bind(binding));
    return this.block(block);
  }

  private given(condition: Expression, holds: boolean, block: readonly Statement[]): boolean {
    this.assume(condition, holds);
    return this.block(block);
  }

  protected statement(statement: Statement): boolean {
    if (statement.kind === "loop") return this.loop(statement);
    const root = expressionOf(statement);
    if (root) this.evaluate(root, statement);
    if (statement.kind === "if") {
      const { condition, then, otherwise } = statement;
      return this.either(
        () => this.given(condition, true, then),
        () => this.given(condition, false, otherwise),
      );
    }
    if (statement.kind === "attempt") {
      const recover = (): boolean => {
        this.forgetChangesIn?.(statement.body);
        return this.scoped(statement.caught, statement.handler);
      };
      return this.either(() => this.block(statement.body), recover);
    }
    this.perform(statement);
    if (statement.kind === "waitUntil") this.assume(statement.condition, true);
    this.hasBroken ||= statement.kind === "break";
    return !["break", "continue", "stop", "return"].includes(statement.kind);
  }

  private swapHasBroken(next: boolean): boolean {
    const previous = this.hasBroken;
    this.hasBroken = next;
    return previous;
  }

  private loop(loop: StatementOf<"loop">): boolean {
    const { form, subject, body } = loop;
    if (subject && form !== "while") this.evaluate(subject, loop);
    this.forgetChangesIn?.(body);
    if (subject && form === "while") this.evaluate(subject, loop);
    const outerHasBroken = this.swapHasBroken(false);
    this.branch(() => {
      if (subject && form === "while") this.assume(subject, true);
      return this.scoped(bindingsOf(loop), body);
    });
    const hasBroken = this.swapHasBroken(outerHasBroken);
    if (subject && form === "while" && !hasBroken) this.assume(subject, false);
    return form !== "forever" || hasBroken;
  }
}

/** Calls `found` for each simple part of a condition whose outcome follows from that of the whole. */
export function eachConsequence(
  condition: Expression,
  holds: boolean,
  found: (part: Expression, holds: boolean) => void,
): void {
  const held = new Set<Temp>();
  const plain = (node: Expression): Expression =>
    node.kind === "temp" && held.has(node.temp) ? node.temp.value : node;
  const visit = (part: Expression, outcome: boolean): void => {
    const node = plain(part);
    if (node.kind === "let") {
      if (node.holdsOperands) for (const temp of node.bindings) held.add(temp);
      visit(node.body, outcome);
    } else if (node.kind === "logical") {
      if ((node.operator === "&&") === outcome) [node.left, node.right].forEach((side) => visit(side, outcome));
    } else if (node.kind === "member" && node.name === "not") visit(node.target, !outcome);
    else if (node.kind !== "binary") found(node, outcome);
    else {
      const [left, right] = [plain(node.left), plain(node.right)];
      const isEquality = node.operator === "==" || node.operator === "!=";
      const bool = [right, left].find((side) => side.kind === "constant" && typeof side.value === "boolean");
      if (!isEquality || bool?.kind !== "constant") found({ ...node, left, right }, outcome);
      else visit(bool === right ? left : right, (bool.value === (node.operator === "==")) === outcome);
    }
  };
  visit(condition, holds);
}
