import type { Section } from "../../../ir.js";
import { Folder } from "../../../lint/folder.js";
import type { Lowering } from "../../front-end.js";
import { lintComparisons } from "./comparisons.js";
import { lintPlayerCounts } from "./player-counts.js";
import { lintSlips } from "./slips.js";
import { lintVariables } from "./variables.js";

export function lintSer(sections: readonly Section[], folder: Folder, lowering: Lowering): void {
  for (const section of sections) {
    lintVariables(section, folder, lowering);
    lintPlayerCounts(section, lowering);
    lintComparisons(section, lowering);
    lintSlips(section, folder, lowering);
  }
}
