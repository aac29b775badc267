import type { Unit } from "../project.js";
import { lintDuplicates } from "./duplicates.js";

/** The checks that need all the files, or the order in which lines run. */
export function lint(units: readonly Unit[]): void {
  lintDuplicates(units);
}
