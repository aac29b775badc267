import type { Binding, Expression, Statement, StatementOf, Temp } from "../ir.js";
import { bindingsOf, expressionOf } from "../walk.js";

type Changes<Key, Fact> = Map<Key, Fact | undefined>;

/** What held at each `break` and `continue` of a loop. */
interface Jumps<Key, Fact> {
  readonly mark: number;
  readonly break: Changes<Key, Fact>[];
  readonly continue: Changes<Key, Fact>[];
}

const MOST_JUMPS = 16;

/**
 * Walks a body in the order in which it runs, keeping the facts that hold on every way to each statement.
 * A branch is undone from a log rather than copied, so the work stays in proportion to the script.
 */
export abstract class Flow<Key, Fact> {
  private readonly facts = new Map<Key, Fact | undefined>();
  private readonly log: [Key, Fact | undefined][] = [];
  private readonly loops: Jumps<Key, Fact>[] = [];

  protected abstract evaluate(expression: Expression, statement: Statement): void;
  /** The condition has just come out as `holds`. */
  protected assume?(condition: Expression, holds: boolean): void;
  protected bind?(binding: Binding): void;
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

  private changesSince(mark: number): Changes<Key, Fact> {
    return new Map(this.log.slice(mark).map(([key]) => [key, this.facts.get(key)]));
  }

  /** Walks one way and takes its changes back. They are returned if its end can be reached. */
  protected branch(walk: () => boolean): Changes<Key, Fact> | undefined {
    const mark = this.log.length;
    const changes = walk() ? this.changesSince(mark) : undefined;
    for (const [key, before] of this.log.splice(mark).reverse()) this.facts.set(key, before);
    return changes;
  }

  /** Goes on from where these ways meet. False if there are none. */
  private merge(all: readonly (Changes<Key, Fact> | undefined)[]): boolean {
    const ways = all.filter((way) => way !== undefined);
    for (const key of new Set(ways.flatMap((way) => [...way.keys()]))) {
      this.set(
        key,
        ways.map((way) => (way.has(key) ? way.get(key) : this.get(key))).reduce((a, b) => this.meet(a, b)),
      );
    }
    return ways.length > 0;
  }

  private either(first: () => boolean, second: () => boolean): boolean {
    return this.merge([this.branch(first), this.branch(second)]);
  }

  private scoped(bindings: readonly Binding[], block: readonly Statement[]): boolean {
    bindings.forEach((binding) => this.bind?.(binding));
    return this.block(block);
  }

  private given(condition: Expression, holds: boolean, block: readonly Statement[]): boolean {
    this.assume?.(condition, holds);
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
    if (statement.kind === "waitUntil") this.assume?.(statement.condition, true);
    if (statement.kind === "break" || statement.kind === "continue") this.jump(statement.kind);
    return !["break", "continue", "stop", "return"].includes(statement.kind);
  }

  private jump(kind: "break" | "continue"): void {
    const loop = this.loops[this.loops.length - 1];
    // Past a few, one that knows nothing stands for the rest.
    if (loop[kind].length <= MOST_JUMPS)
      loop[kind].push(loop[kind].length < MOST_JUMPS ? this.changesSince(loop.mark) : new Map());
  }

  private loop(loop: StatementOf<"loop">): boolean {
    const { form, subject, body } = loop;
    if (subject && form !== "while") this.evaluate(subject, loop);
    this.forgetChangesIn?.(body);
    if (subject && form === "while") this.evaluate(subject, loop);
    const jumps: Jumps<Key, Fact> = { mark: this.log.length, break: [], continue: [] };
    this.loops.push(jumps);
    const end = this.branch(() => {
      if (subject && form === "while") this.assume?.(subject, true);
      return this.scoped(bindingsOf(loop), body);
    });
    this.loops.pop();
    const fixed = subject?.kind === "constant" ? subject.value : undefined;
    if (form === "forever" || (form === "while" && fixed === true)) return this.merge(jumps.break);
    if (form === "repeat" && typeof fixed === "number" && fixed >= 1)
      return this.merge([end, ...jumps.break, ...jumps.continue]);
    if (subject && form === "while" && jumps.break.length === 0) this.assume?.(subject, false);
    return true;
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
