import type * as Tree from "../../../grammar/ser/tree.js";

export type Line = Exclude<Tree.Statement, Tree.Block> | Tree.BlockLine;
export type Part = Tree.Value | Tree.Argument;

/** Calls `visit` on every line in the order of the file, with the blocks around it, outermost first. */
export function eachLine(
  block: readonly Tree.Statement[],
  visit: (line: Line, around: readonly Tree.Block[]) => void,
  around: readonly Tree.Block[] = [],
): void {
  for (const statement of block) {
    if (statement.kind !== "block") visit(statement, around);
    else {
      for (const { header, body } of statement.clauses) {
        visit(header, around);
        eachLine(body, visit, [...around, statement]);
      }
    }
  }
}

/** The call or value that a line works out. */
export function partOf(line: Line): Part | undefined {
  if (line.kind === "do") return line.call;
  return line.kind !== "func" && "value" in line ? line.value : undefined;
}

function childrenOf(part: Part): readonly Part[] {
  switch (part.kind) {
    case "braces":
    case "parens":
      return [part.inner];
    case "text":
      return part.parts.filter((each) => typeof each !== "string");
    case "call":
    case "run":
      return part.args;
    case "operation":
      return part.operands.map(({ atom }) => atom);
    default:
      return [];
  }
}

/** Calls `visit` on a part and then on those inside it, each with the parts around it, outermost first. */
export function eachPart(
  part: Part,
  visit: (part: Part, around: readonly Part[]) => void,
  around: readonly Part[] = [],
): void {
  visit(part, around);
  const children = childrenOf(part);
  const inside = children.length > 0 ? [...around, part] : around;
  for (const child of children) eachPart(child, visit, inside);
}

export const isLoopKeyword = (word: string): boolean => ["repeat", "while", "forever", "over"].includes(word);
