import { scriptKey } from "../runtime/engine/scripts.js";
import type { Section } from "./ir.js";
import { outlineOf } from "./outline.js";
import type { Unit } from "./project.js";

/** `TransferVariables` writes into another script's run, so each script that it may name keeps its variables by name. */
export function markReceivers(units: readonly Unit[]): void {
  const programs = units.map(({ program }) => (program?.language === "ser" ? program.sections : []));
  const eachSection = (visit: (section: Section) => void): void => programs.forEach((each) => each.forEach(visit));
  const targets = new Set<string | undefined>();
  eachSection((section) =>
    outlineOf(section).calls.forEach(({ method, args }) => {
      if (method?.name !== "TransferVariables") return;
      targets.add(args[0]?.kind === "constant" ? scriptKey(String(args[0].value)) : undefined);
    }),
  );
  if (targets.size > 0)
    eachSection((section) => (section.byName ||= targets.has(undefined) || targets.has(section.name.toLowerCase())));
}
