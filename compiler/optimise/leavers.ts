// An @ variable drops the players who have left. Nobody leaves while a script runs without waiting, so most reads need
// no test for that.
import type { Type } from "../../runtime/declare/types.js";
import { isA } from "../../runtime/declare/types.js";
import type { Section, Slot, Variable } from "../ir.js";
import { outlineOf } from "../outline.js";
import { blockWaits } from "../walk.js";

/** The section's variables that may hold somebody who has left. */
export function mayHoldLeavers(section: Section): Set<Slot> {
  const { statements, invokes } = outlineOf(section);
  const stale = new Set<Slot>(section.waits ? section.slots.values() : []);
  // A value of no known type comes from a dictionary, a collection or the like, where it may have lain for long.
  const store = ({ slot }: Variable, type: Type): void => {
    if (section.waits || !isA(type, "players")) stale.add(slot);
  };
  for (const line of statements) {
    if (line.kind === "assign") store(line.variable, line.value.type);
    if (line.kind !== "loop" || !line.item || !line.subject) continue;
    if (blockWaits(line.body) || !isA(line.subject.type, "players")) stale.add(line.item.slot);
  }
  for (const { func, args } of invokes) func.params.forEach((param, index) => store(param, args[index].type));
  return stale;
}
