// Completion and hover in a scenario, from the help that `serc docs scenarios` prints.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver-types";
import { ENUMS } from "../../games/scpsl/enums.js";
import { STEP_HELP } from "../../sim/scenario/help.js";
import { SCENARIO_KEYS } from "../../sim/scenario/scenario.js";
import { STEP_NAMES } from "../../sim/scenario/steps.js";
import { TRACE_KINDS } from "../../sim/trace-kinds.js";
import type { Completions } from "./completion.js";

export function exampleOf(key: string): string | undefined {
  const lines = STEP_HELP.split("\n").map((line) => line.replace(/^[ #]*(- )?/, ""));
  return lines.find((line) => line.startsWith(`${key}:`));
}

/** What may follow each start of a line. */
const CHOICES: readonly (readonly [before: RegExp, names: readonly string[]])[] = [
  [/^$/, SCENARIO_KEYS],
  [/^\s*- $/, STEP_NAMES],
  [/\brole: $/, ENUMS.RoleTypeId],
  [/\bitem: $|\bitems: \[[^\]]*$/, ENUMS.ItemType],
  [/\bkind: $/, Object.keys(TRACE_KINDS)],
  [/\bround: $/, ["start", "end", "restart"]],
];

/** `line` is the text of the line up to the cursor. */
export function scenarioCompletions(line: string): Completions {
  const before = line.replace(/\w*$/, "");
  const names = CHOICES.find(([start]) => start.test(before))?.[1] ?? [];
  const items = names.map((label): CompletionItem => ({
    label,
    kind: CompletionItemKind.Property,
    detail: exampleOf(label),
  }));
  return { items, typed: line.length - before.length };
}

/** Markdown about the key or step that a line starts with. */
export function scenarioHover(line: string): string | undefined {
  const example = exampleOf(/^(?:\s*- )?(\w+):/.exec(line)?.[1] ?? "");
  return example && `\`\`\`yaml\n${example}\n\`\`\``;
}
