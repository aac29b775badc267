// Facts about a whole section that several lints need.
import type { Section, Slot, Statement } from "../ir.js";
import { blocksOf, eachStatement } from "../walk.js";

/** The statements whose failure an `attempt` around them would catch. Their author has thought of it. */
export function attempted(section: Section): Set<Statement> {
  const found = new Set<Statement>();
  const visit = (block: readonly Statement[]): void => {
    for (const statement of block) {
      if (statement.kind === "attempt") eachStatement(statement.body, (inner) => found.add(inner));
      (statement.kind === "attempt" ? [statement.handler] : blocksOf(statement)).forEach(visit);
    }
  };
  [section, ...section.functions].forEach(({ body }) => visit(body));
  return found;
}

export function setByFunctions({ functions }: Section): Set<Slot> {
  const slots = new Set<Slot>();
  for (const { body } of functions)
    eachStatement(body, (line) => line.kind === "assign" && slots.add(line.variable.slot));
  return slots;
}
