// The checks that need all the files, or the order in which lines run.
import { lintComparisons } from "../front/ser/lint/comparisons.js";
import { lintPlayerCounts } from "../front/ser/lint/player-counts.js";
import { lintVariables } from "../front/ser/lint/variables.js";
import { lintPortability } from "../front/ser/portability.js";
import { lintActions } from "../front/uci/lint-actions.js";
import type { Unit } from "../project.js";
import { lintCancelling } from "./cancelling.js";
import { lintDuplicates } from "./duplicates.js";
import { Folder } from "./folder.js";
import { lintReferences } from "./references.js";

export function lint(units: readonly Unit[], neighbours: readonly Unit[]): void {
  const folder = new Folder([...neighbours, ...units]);
  // A line that could not be read leaves gaps, which these would take for mistakes.
  const readable = units.filter(({ reporter }) => !reporter.hasGaps);
  lintDuplicates(units, neighbours);
  for (const unit of readable) {
    const { program, reporter } = unit;
    for (const section of program?.sections ?? []) {
      lintReferences(section, folder, reporter);
      lintCancelling(section, unit);
      if (program?.language === "uci") lintActions(section, folder, unit);
      if (program?.language !== "ser") continue;
      lintVariables(section, folder, unit);
      lintPlayerCounts(section, reporter);
      lintComparisons(section, unit);
    }
    if (program?.language === "ser" && reporter.portability === true) lintPortability(program, reporter);
  }
}
