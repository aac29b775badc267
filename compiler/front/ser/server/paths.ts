// The order in which a section's statements can run, for questions such as "is this variable read after that line?".
import type { Value } from "../../../../runtime/values/value.js";
import type { Expression, Func, Loop, Section, Statement } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { blocksOf, nodesOf } from "../../../walk.js";

/** Where a statement stands. */
export interface Position {
  readonly block: readonly Statement[];
  readonly index: number;
  readonly parent: Statement | undefined;
  readonly func: Func | undefined;
}

/** The statement that runs next, or `undefined` at the end of the script or function. */
export interface Step {
  readonly statement: Statement | undefined;
  /** It is a loop, reached from the end of one of its own passes. */
  readonly isAgain?: boolean;
}

/** A search that has not found its answer by then gives up, so that a huge script is still checked quickly. */
const MOST_SEARCHED = 2000;

export class Paths {
  /** The statements that some way through the section reaches, in the order of the outline. */
  readonly reached: readonly Statement[];
  private readonly positions = new Map<Statement, Position>();
  private readonly callers = new Map<Func, Statement[]>();

  constructor(section: Section) {
    this.place(section.body, undefined, undefined);
    for (const func of section.functions) this.place(func.body, undefined, func);
    const reached = this.reach(section.body);
    this.reached = outlineOf(section).statements.filter((statement) => reached.has(statement));
  }

  private place(block: readonly Statement[], parent: Statement | undefined, func: Func | undefined): void {
    block.forEach((statement, index) => {
      this.positions.set(statement, { block, index, parent, func });
      for (const inner of blocksOf(statement)) this.place(inner, statement, func);
    });
  }

  private reach(body: readonly Statement[]): Set<Statement> {
    const reached = new Set<Statement>();
    const steps: Step[] = [{ statement: body[0] }];
    const repeated = new Set<Statement>();
    for (let step = steps.pop(); step; step = steps.pop()) {
      const { statement, isAgain } = step;
      const seen = isAgain ? repeated : reached;
      if (!statement || seen.has(statement)) continue;
      seen.add(statement);
      steps.push(...this.following(statement, isAgain));
      for (const node of isAgain ? [] : nodesOf(statement)) {
        if (node.kind !== "invoke") continue;
        if (!this.callers.has(node.func)) this.callers.set(node.func, []);
        this.callers.get(node.func)?.push(statement);
        steps.push({ statement: node.func.body[0] });
      }
    }
    return reached;
  }

  positionOf(statement: Statement): Position {
    return this.positions.get(statement) as Position;
  }

  /** The statement and the blocks around it, innermost first, up to its function. */
  outwards(statement: Statement): Statement[] {
    const chain: Statement[] = [];
    for (let each: Statement | undefined = statement; each; each = this.positionOf(each).parent) chain.push(each);
    return chain;
  }

  loopAround(statement: Statement): Loop | undefined {
    return this.outwards(statement)
      .slice(1)
      .find((each) => each.kind === "loop");
  }

  /** The reached statements that call a function, once for each call. */
  callersOf(func: Func): readonly Statement[] {
    return this.callers.get(func) ?? [];
  }

  /** Whether one run can come to the statement more than once. */
  mayRepeat(statement: Statement): boolean {
    const { func } = this.positionOf(statement);
    return this.loopAround(statement) !== undefined || (func !== undefined && this.mayBeCalledAgain(func));
  }

  mayBeCalledAgain(func: Func): boolean {
    // A function with one caller runs as often as that caller does.
    for (let next: Func | undefined = func; next;) {
      const callers = this.callersOf(next);
      if (callers.length !== 1) return callers.length > 1;
      if (this.loopAround(callers[0])) return true;
      next = this.positionOf(callers[0]).func;
    }
    return false;
  }

  /** What runs once the statement, with all that is inside it, is over. */
  after(statement: Statement): Step {
    const { block, index } = this.positionOf(statement);
    return index + 1 < block.length ? { statement: block[index + 1] } : this.afterBlockOf(statement);
  }

  /** What runs once the block that holds the statement is over. */
  afterBlockOf(statement: Statement): Step {
    const { parent } = this.positionOf(statement);
    if (!parent) return { statement: undefined };
    return parent.kind === "loop" ? { statement: parent, isAgain: true } : this.after(parent);
  }

  following(statement: Statement, isAgain = false): Step[] {
    const into = (block: readonly Statement[]): Step =>
      block.length > 0 ? { statement: block[0] } : this.after(statement);
    switch (statement.kind) {
      case "stop":
      case "return":
        return [];
      case "break":
        return [this.after(this.loopAround(statement) as Loop)];
      case "continue":
        return [{ statement: this.loopAround(statement), isAgain: true }];
      case "attempt":
        return [into(statement.body), into(statement.handler)];
      case "if": {
        const fixed = constantOf(statement.condition);
        return [
          ...(fixed === false ? [] : [into(statement.then)]),
          ...(fixed === true ? [] : [into(statement.otherwise)]),
        ];
      }
      case "loop": {
        const fixed = constantOf(statement.subject);
        if (fixed === false || fixed === 0) return [this.after(statement)];
        const mustPass =
          statement.form === "forever" || fixed === true || (!isAgain && typeof fixed === "number" && fixed >= 1);
        return mustPass ? [into(statement.body)] : [into(statement.body), this.after(statement)];
      }
      default:
        return [this.after(statement)];
    }
  }

  /** The first statement from `start` on that `judge` calls found. No way is followed past one that it calls blocked. */
  search(start: Step, judge: (statement: Statement) => "found" | "blocked" | undefined): Statement | undefined {
    const seen = [new Set<Statement>(), new Set<Statement>()];
    const steps = [start];
    for (const { statement, isAgain = false } of steps) {
      if (steps.length > MOST_SEARCHED) break;
      if (!statement || seen[Number(isAgain)].has(statement)) continue;
      seen[Number(isAgain)].add(statement);
      const outcome = judge(statement);
      if (outcome === "found") return statement;
      if (outcome !== "blocked") steps.push(...this.following(statement, isAgain));
    }
    return undefined;
  }
}

export function constantOf(node: Expression | undefined): Value | undefined {
  return node?.kind === "constant" ? node.value : undefined;
}
