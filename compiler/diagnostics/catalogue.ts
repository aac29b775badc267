import * as actions from "./actions.js";
import type { Entry } from "./diagnostic.js";
import * as files from "./files.js";
import * as flow from "./flow.js";
import * as names from "./names.js";
import { ANY_FINDING } from "./reporter.js";
import * as serDifferences from "./ser-differences.js";
import * as serRefusals from "./ser-refusals.js";
import * as syntax from "./syntax.js";
import * as uciDifferences from "./uci-differences.js";

/** Every diagnostic, by code. */
export const CATALOGUE: ReadonlyMap<string, Entry> = new Map(
  [syntax, names, actions, files, flow, serRefusals, serDifferences, uciDifferences]
    .flatMap((group) => Object.values<Entry>(group))
    .map((entry) => [entry.code, entry]),
);

/** What `ignore` takes. */
export const IGNORABLE_CODES: readonly string[] = [...CATALOGUE.keys(), ANY_FINDING];
