// Facts about a whole section that several lints need.
import type { Section, Slot, Statement } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { eachStatement } from "../../../walk.js";

/** The statements whose failure an `attempt` around them would catch. Their author has thought of it. */
export function attempted(section: Section): Set<Statement> {
  const found = new Set<Statement>();
  outlineOf(section).statements.forEach((line) => {
    if (line.kind === "attempt" && !found.has(line)) eachStatement(line.body, (inner) => found.add(inner));
  });
  return found;
}

export function setByFunctions({ functions }: Section): Set<Slot> {
  const slots = new Set<Slot>();
  for (const { body } of functions) {
    eachStatement(body, (line) => {
      if (line.kind === "assign") slots.add(line.variable.slot);
    });
  }
  return slots;
}
