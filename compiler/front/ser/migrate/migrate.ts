// Rewrites SER into forms that a real server runs as meant. Only what must change is touched.
import { LIMITS } from "../../../../runtime/limits.js";
import type { Diagnostic, Edit } from "../../../diagnostics/diagnostic.js";
import { cureOf } from "../../../diagnostics/diagnostic.js";
import type { AnalyseOptions, ProjectOptions, ScriptFile, Unit } from "../../../project.js";
import { analyse } from "../../../project.js";
import { rewriteEarlierForms } from "./earlier-forms.js";

export interface Migration {
  readonly text: string;
  /** What is left for a person: earlier forms and refusals with no safe rewrite, or the errors of a script that does not compile. */
  readonly left: readonly Diagnostic[];
}

/** Rewrites nest, and one pass leaves the outer of two that overlap to the next. */
const MOST_PASSES = LIMITS.nesting;

const isEarlier = ({ code }: Diagnostic): boolean => code === "earlier-name" || code === "illegal-not";

/** `neighbours` are the other scripts of the folder, whose globals a new variable must not collide with. */
export function migrate(file: ScriptFile, options: ProjectOptions = {}, neighbours: readonly Unit[] = []): Migration {
  // A refusal is what is to be mended, so it must not count as an error: no server is named.
  const verdict: AnalyseOptions = {
    portability: "names",
    assumesServer: options.server === "none" ? undefined : (options.server ?? "released"),
  };
  const check = (text: string): Unit =>
    analyse(
      [{ ...file, text, language: "ser" }],
      { ...options, server: undefined, ...verdict },
      undefined,
      neighbours,
    )[0];
  const errorsOf = ({ reporter }: Unit): Diagnostic[] =>
    reporter.diagnostics.filter(({ severity, code }) => severity === "error" && code !== "duplicate-name");
  let unit = check(file.text);
  if (errorsOf(unit).length > 0) return { text: file.text, left: errorsOf(unit) };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { text } = unit.source;
    const rewritten = applyAll(text, [...curesOf(unit), ...rewriteEarlierForms(text)]);
    const next = rewritten === text ? undefined : check(rewritten);
    if (!next || errorsOf(next).length > 0) break;
    unit = next;
  }
  const { diagnostics, refusals } = unit.reporter;
  return { text: unit.source.text, left: diagnostics.filter((each) => isEarlier(each) || refusals.includes(each)) };
}

function curesOf({ reporter, source }: Unit): (readonly Edit[])[] {
  return reporter.findings.flatMap((finding) => cureOf(finding, source) ?? []).map(({ edits }) => edits);
}

/** Each rewrite is applied whole or not at all. Of two that touch, the shorter goes first and the other waits a pass. */
function applyAll(text: string, rewrites: (readonly Edit[])[]): string {
  const size = (edits: readonly Edit[]): number => edits.reduce((sum, { start, end }) => sum + end - start, 0);
  const isTaken = new Uint8Array(text.length + 1);
  const chosen: Edit[] = [];
  for (const edits of rewrites.sort((a, b) => size(a) - size(b))) {
    if (edits.some(({ start, end }) => isTaken.subarray(start, end + 1).includes(1))) continue;
    for (const edit of edits) {
      isTaken.fill(1, edit.start, edit.end + 1);
      chosen.push(edit);
    }
  }
  let [result, done] = ["", 0];
  for (const { start, end, text: replacement } of chosen.sort((a, b) => a.start - b.start)) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}
