import type { Binding, Expression, Statement, StatementOf, Temp } from "../ir.js";
import { bindingsOf } from "../walk.js";

type Changes<Key, Fact> = ReadonlyMap<Key, Fact | undefined>;

/** What held at each `break` and `continue` of a loop. */
interface Jumps<Key, Fact> {
  readonly mark: number;
  readonly break: Changes<Key, Fact>[];
  readonly continue: Changes<Key, Fact>[];
}

const MOST_JUMPS = 16;
const NO_CHANGES: Changes<never, never> = new Map<never, never>();

/**
 * Walks a body in the order in which it runs, keeping the facts that hold on every way to each statement.
 * A branch is undone from a log rather than copied, so the work stays in proportion to the script.
 */
export abstract class Flow<Key, Fact> {
  private readonly facts = new Map<Key, Fact | undefined>();
  private readonly log: { readonly key: Key; readonly before: Fact | undefined }[] = [];
  private readonly loops: Jumps<Key, Fact>[] = [];

  /** The statement's own expression is evaluated. */
  protected abstract evaluate(statement: Statement): void;
  /** The condition has just come out as `holds`. */
  protected assume?(condition: Expression, holds: boolean): void;
  protected bind?(binding: Binding): void;
  /** After a statement with no blocks, once its expression has been evaluated. */
  protected abstract perform(statement: Statement): void;
  /** What follows may come after any part of this block. */
  protected forgetChangesIn?(block: readonly Statement[]): void;
  protected unreachable?(statement: Statement, after: Statement): void;

  /** What is known where two ways meet. */
  protected meet(this: void, a: Fact | undefined, b: Fact | undefined): Fact | undefined {
    return a === b ? a : undefined;
  }

  protected get(key: Key): Fact | undefined {
    return this.facts.get(key);
  }

  protected set(key: Key, fact: Fact | undefined): void {
    const before = this.facts.get(key);
    if (before === fact) return;
    this.log.push({ key, before });
    this.facts.set(key, fact);
  }

  /** Whether the end of the block can be reached. */
  protected block(statements: readonly Statement[]): boolean {
    let last: Statement | undefined;
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      if (last && last === statements[index - 1]) this.unreachable?.(statement, last);
      if (!this.statement(statement)) last ??= statement;
    }
    return last === undefined;
  }

  private changesSince(mark: number): Changes<Key, Fact> {
    const { log, facts } = this;
    if (mark === log.length) return NO_CHANGES;
    const changes = new Map<Key, Fact | undefined>();
    for (let index = mark; index < log.length; index++) changes.set(log[index].key, facts.get(log[index].key));
    return changes;
  }

  /** Walks one branch, undoes what it learnt, and returns that. A branch whose end is never reached returns nothing. */
  protected branch(walk: () => boolean): Changes<Key, Fact> | undefined {
    const { log, facts } = this;
    const mark = log.length;
    const changes = walk() ? this.changesSince(mark) : undefined;
    while (log.length > mark) {
      const { key, before } = log.pop() as (typeof log)[number];
      facts.set(key, before);
    }
    return changes;
  }

  /** Keeps the facts on which these ways agree, and tells whether any of them gets here. */
  private merge(all: readonly (Changes<Key, Fact> | undefined)[]): boolean {
    const ways = all.filter((way) => way !== undefined);
    if (ways.some((way) => way !== NO_CHANGES)) {
      const keys = new Set<Key>();
      ways.forEach((way) => way.forEach((_, key) => keys.add(key)));
      keys.forEach((key) => {
        const facts = ways.map((way) => (way.has(key) ? way.get(key) : this.get(key)));
        this.set(key, facts.reduce(this.meet));
      });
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

  private fork({ condition, then, otherwise }: StatementOf<"if">): boolean {
    return this.either(
      () => this.given(condition, true, then),
      () => this.given(condition, false, otherwise),
    );
  }

  private attempt({ body, caught, handler }: StatementOf<"attempt">): boolean {
    const recover = (): boolean => {
      this.forgetChangesIn?.(body);
      return this.scoped(caught, handler);
    };
    return this.either(() => this.block(body), recover);
  }

  private statement(statement: Statement): boolean {
    const { kind } = statement;
    if (kind === "loop") return this.loop(statement);
    if (kind === "attempt") return this.attempt(statement);
    this.evaluate(statement);
    if (kind === "if") return this.fork(statement);
    this.perform(statement);
    if (kind === "do" || kind === "assign") return true;
    if (kind === "waitUntil") this.assume?.(statement.condition, true);
    if (kind !== "break" && kind !== "continue") return kind !== "stop" && kind !== "return";
    this.jump(kind);
    return false;
  }

  private jump(kind: "break" | "continue"): void {
    const loop = this.loops[this.loops.length - 1];
    // Past a few, one that knows nothing stands for the rest.
    if (loop[kind].length <= MOST_JUMPS)
      loop[kind].push(loop[kind].length < MOST_JUMPS ? this.changesSince(loop.mark) : NO_CHANGES);
  }

  private loop(loop: StatementOf<"loop">): boolean {
    const { form, subject, body } = loop;
    if (form !== "while") this.evaluate(loop);
    this.forgetChangesIn?.(body);
    if (form === "while") this.evaluate(loop);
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
  part: Expression,
  holds: boolean,
  found: (part: Expression, holds: boolean) => void,
  held?: Set<Temp>,
): void {
  const node = plain(part, held);
  if (node.kind === "let") {
    const temps = held ?? new Set();
    if (node.holdsOperands) node.bindings.forEach(temps.add, temps);
    eachConsequence(node.body, holds, found, temps);
  } else if (node.kind === "logical") {
    if ((node.operator === "&&") !== holds) return;
    eachConsequence(node.left, holds, found, held);
    eachConsequence(node.right, holds, found, held);
  } else if (node.kind === "member" && node.name === "not") eachConsequence(node.target, !holds, found, held);
  else if (node.kind !== "binary") found(node, holds);
  else {
    const { span, type, operator } = node;
    const left = plain(node.left, held);
    const right = plain(node.right, held);
    const bool = operator === "==" || operator === "!=" ? (boolIn(right) ?? boolIn(left)) : undefined;
    if (bool === undefined) found({ kind: "binary", span, type, operator, left, right }, holds);
    else
      eachConsequence(
        boolIn(right) === undefined ? right : left,
        (bool === (operator === "==")) === holds,
        found,
        held,
      );
  }
}

/** An operand of `and` or `or` stands for the value that was fetched for it. */
function plain(node: Expression, held: ReadonlySet<Temp> | undefined): Expression {
  return node.kind === "temp" && held?.has(node.temp) ? node.temp.value : node;
}

function boolIn(node: Expression): boolean | undefined {
  return node.kind === "constant" && typeof node.value === "boolean" ? node.value : undefined;
}
