import { scriptKey } from "../runtime/engine/scripts.js";
import type { Unit } from "./project.js";
import { bodiesOf, eachExpression } from "./walk.js";

/** `TransferVariables` writes into another script's run, so each script that it may name keeps its variables by name. */
export function markReceivers(units: readonly Unit[]): void {
  const sections = units.flatMap(({ program }) => (program?.language === "ser" ? program.sections : []));
  const targets = new Set<string | undefined>();
  for (const body of sections.flatMap(bodiesOf)) {
    eachExpression(body, (node) => {
      if (node.kind !== "call" || node.method?.name !== "TransferVariables") return;
      const [target] = node.args;
      targets.add(target?.kind === "constant" ? scriptKey(String(target.value)) : undefined);
    });
  }
  for (const section of sections) section.byName ||= targets.has(undefined) || targets.has(section.name.toLowerCase());
}
