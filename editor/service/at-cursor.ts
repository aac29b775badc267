// What a checked file has at a place.
import type { Expression, Section, Span, Variable } from "../../compiler/ir.js";
import type { Unit } from "../../compiler/project.js";
import { bindingsOf, bodiesOf, eachExpression, eachStatement, targetOf } from "../../compiler/walk.js";

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The innermost node at the place that passes the test. */
export function nodeAt(
  unit: Unit,
  offset: number,
  spanOf: (node: Expression) => Span | undefined,
): Expression | undefined {
  let found: Expression | undefined;
  for (const body of unit.program?.sections.flatMap(bodiesOf) ?? []) {
    eachExpression(body, (node) => {
      const span = found ? undefined : spanOf(node);
      if (span && holds(span, offset)) found = node;
    });
  }
  return found;
}

/** The section whose lines the place is among. */
export function sectionAt({ program }: Unit, offset: number): Section | undefined {
  const written = program?.sections.filter(({ trigger }) => trigger.kind !== "callback") ?? [];
  return written.findLast(({ span }) => span.start <= offset) ?? written[0];
}

/** Every place where the section gives a variable a value, in the order of the file. */
export function definitionsIn(section: Section): Variable[] {
  const found = section.functions.flatMap(({ params }) => params);
  for (const body of bodiesOf(section)) {
    eachStatement(body, (line) =>
      found.push(...bindingsOf(line), ...(line.kind === "assign" ? [targetOf(line) as Variable] : [])),
    );
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}
