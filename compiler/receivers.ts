import { isNamedScript, scriptKey } from "../runtime/engine/scripts.js";
import { outlineOf } from "./outline.js";
import type { Unit } from "./project.js";

/** A method can write into another script's run, so each script that it may name keeps its variables by name. */
export function markReceivers(units: readonly Unit[]): void {
  const scripts = units.flatMap(({ program }) => program?.sections ?? []);
  const named = new Set<string>();
  let mayNameAny = false;
  for (const { method, args } of scripts.flatMap((section) => outlineOf(section).calls)) {
    if (!method?.writesVariables) continue;
    if (args[0]?.kind === "constant") named.add(scriptKey(String(args[0].value)));
    else mayNameAny = true;
  }
  for (const section of scripts) {
    if (isNamedScript(section.trigger) && (mayNameAny || named.has(section.name.toLowerCase()))) section.byName = true;
  }
}
