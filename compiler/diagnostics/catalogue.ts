import * as actions from "./actions.js";
import type { Entry } from "./diagnostic.js";
import * as flow from "./flow.js";
import * as names from "./names.js";
import { earlierName, notPortable } from "./portability.js";
import * as syntax from "./syntax.js";

/** Every diagnostic, by code. */
export const CATALOGUE: ReadonlyMap<string, Entry> = new Map(
  [syntax, names, actions, flow, { earlierName, notPortable }]
    .flatMap((group) => Object.values<Entry>(group))
    .map((entry) => [entry.code, entry]),
);
