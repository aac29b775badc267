// A script with errors that lies beside a scenario only fails it if the scenario gets to that script.

import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import type { Unit } from "../../compiler/project.js";
import { FORMAT } from "../../runtime/engine/module.js";
import { Sim } from "../sim.js";

/** Loads sections that start when the script's would, and only say so. */
export function loadStandIn(sim: Sim, { program, name, file, source }: Unit, onReached: () => void): void {
  const sections = (program?.sections ?? []).map(({ name, span, trigger }) => ({
    name,
    line: source.position(span.start).line,
    trigger,
    waits: false,
  }));
  try {
    sim.load({
      format: FORMAT,
      name,
      file,
      language: program?.language ?? "ser",
      item: program?.item,
      imports: [],
      sections,
      link: () => sections.map(() => onReached),
    });
  } catch {
    // It clashes with another script, so there is no telling which of the two a server would run.
    onReached();
  }
}

export function leftOut({ reporter }: Unit): string {
  const { file, line, message } = reporter.diagnostics.find(({ severity }) => severity === "error") as Diagnostic;
  return `${file}:${line}: ${message} This scenario does not reach that script, and was played without it.`;
}
