import { resolve } from "node:path";
import type { FileCoverage } from "../../sim/scenario/run.js";
import { out, safe, table } from "./terminal.js";

export interface CoverageRow {
  readonly file: string;
  readonly lines: number;
  readonly neverRan: readonly number[];
  /** The same, with neighbouring statements as ranges. */
  readonly ranges: string;
}

/** One row for each file, over all the runs. */
export function mergeCoverage(runs: readonly FileCoverage[]): CoverageRow[] {
  const files = new Map<string, FileCoverage>();
  for (const run of runs) {
    const known = files.get(resolve(run.path));
    files.set(resolve(run.path), { ...(known ?? run), ran: new Set([...(known?.ran ?? []), ...run.ran]) });
  }
  return [...files.values()].map(({ path, lines, ran }) => {
    const ranges: [number, number][] = [];
    lines.forEach((line, index) => {
      const last = ranges.at(-1);
      if (ran.has(line)) return;
      if (last && last[1] === lines[index - 1]) last[1] = line;
      else ranges.push([line, line]);
    });
    const written = ranges.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)).join(", ");
    return { file: path, lines: lines.length, neverRan: lines.filter((line) => !ran.has(line)), ranges: written };
  });
}

export function printCoverage(rows: readonly CoverageRow[]): void {
  const cells = rows.map(({ file, lines, neverRan, ranges }) => [
    safe(file),
    `${lines - neverRan.length}/${lines}`,
    ranges,
  ]);
  for (const line of table([["Script", "Lines run", "Never ran"], ...cells], 1, 1)) out.line(line);
}
