// The checks that need all the files, or the order in which lines run.
import type { Unit } from "../project.js";
import { lintCancelling } from "./cancelling.js";
import { lintDuplicates } from "./duplicates.js";
import { Folder } from "./folder.js";
import { lintReferences } from "./references.js";

export function lint(units: readonly Unit[], neighbours: readonly Unit[]): void {
  const folder = new Folder([...neighbours, ...units]);
  lintDuplicates(units, neighbours);
  for (const unit of units) {
    const { program, reporter } = unit;
    // A line that could not be read leaves gaps, which these would take for mistakes.
    if (!program || reporter.hasGaps) continue;
    for (const section of program.sections) {
      lintReferences(section, folder, reporter);
      lintCancelling(section, unit);
    }
    program.lint?.(folder);
  }
}
