// Whether a way on which a variable is not set can really be taken. A flag or an earlier test often rules it out.
import type { Section, Slot, Statement } from "../../../ir.js";
import { blocksOf, someStatement } from "../../../walk.js";

/** A statement, and the blocks that it lies in. */
interface Placed {
  readonly statement: Statement;
  readonly around: readonly Statement[];
}

function inOrder(block: readonly Statement[], around: readonly Statement[] = []): Placed[] {
  return block.flatMap((statement) => [
    { statement, around },
    ...blocksOf(statement).flatMap((inner) => inOrder(inner, [...around, statement])),
  ]);
}

const isJump = ({ kind }: Statement): boolean => ["stop", "return", "break", "continue"].includes(kind);
const isTest = (line: Statement): boolean => line.kind === "if" || (line.kind === "loop" && line.form === "while");

/** The author may know that a loop always runs, that one of several cases always holds, or that nothing fails. */
function mayAlwaysRun(block: Statement): boolean {
  return block.kind !== "if" || block.otherwise.some(({ kind }) => kind === "if");
}

export class UnsetCertainty {
  private placed: Placed[] | undefined;

  constructor(private readonly section: Section) {}

  isSure(slot: Slot, reader: Statement): boolean {
    const placed = (this.placed ??= inOrder(this.section.body));
    const at = placed.findIndex(({ statement }) => statement === reader);
    const { around } = placed[at];
    const writes = placed.filter(({ statement }) => statement.kind === "assign" && statement.variable.slot === slot);
    const earlier = writes.filter((write) => placed.indexOf(write) < at);

    // A later pass of a loop may find what an earlier one set.
    const sharedLoop = around.findIndex(
      (block) => block.kind === "loop" && writes.some((write) => write.around.includes(block)),
    );
    if (sharedLoop >= 0 && around.slice(sharedLoop + 1).some(isTest)) return false;
    if (earlier.length === 0) return true;

    const apart = earlier.map((write) => write.around.filter((block) => !around.includes(block)));
    if (apart.flat().some(mayAlwaysRun)) return false;
    // Two ifs in a row may be each other's else.
    if (new Set(apart.map(([outermost]) => outermost)).size > 1) return false;
    const tests = placed.slice(placed.indexOf(earlier[0]), at).filter(({ statement }) => isTest(statement));
    return !tests.some(({ statement }) => around.includes(statement) || someStatement([statement], isJump));
  }
}
