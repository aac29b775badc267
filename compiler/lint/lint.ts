// The checks that need all the files, or the order in which lines run.
import type { Unit } from "../project.js";
import { lintPortability } from "../ser/portability.js";
import { lintActions } from "./actions.js";
import { lintCancelling } from "./cancelling.js";
import { lintComparisons } from "./comparisons.js";
import { lintDuplicates } from "./duplicates.js";
import { Folder } from "./folder.js";
import { lintPlayerCounts } from "./player-counts.js";
import { lintReferences } from "./references.js";
import { lintVariables } from "./variables.js";

export function lint(units: readonly Unit[], neighbours: readonly Unit[]): void {
  const folder = new Folder([...neighbours, ...units]);
  // A line that could not be read leaves gaps, which these would take for mistakes.
  const readable = units.filter(({ reporter }) => !reporter.hasGaps);
  lintDuplicates(units, neighbours);
  for (const unit of readable) {
    const { program, reporter } = unit;
    for (const section of program?.sections ?? []) {
      lintReferences(section, folder, reporter);
      lintCancelling(section, reporter);
      if (program?.language === "uci") lintActions(section, folder, reporter);
      if (program?.language !== "ser") continue;
      lintVariables(section, folder, reporter);
      lintPlayerCounts(section, reporter);
      lintComparisons(section, reporter);
    }
    if (program?.language === "ser" && reporter.portability === true) lintPortability(program, reporter);
  }
}
