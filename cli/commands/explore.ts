import { plural } from "../../runtime/values/show.js";
import { keyOf, type ExploreSettings, type Finding } from "../../sim/scenario/explore/explorer.js";
import { uninterrupted } from "../build/output-folder.js";
import { Pool } from "../explore/pool.js";
import { writeFinding } from "../explore/write-finding.js";
import { simOptions, type WorldOptions } from "../modules.js";
import { mergeCoverage, printCoverage } from "../output/coverage.js";
import { printDiagnostics, summary } from "../output/diagnostics.js";
import { err, json, out, safe } from "../output/terminal.js";
import { readProject, requireScripts, type SourceOptions } from "../project.js";

export interface ExploreOptions extends SourceOptions, WorldOptions {
  readonly players: number;
  readonly rounds: number;
  readonly out: string;
  readonly shard?: readonly [index: number, count: number];
  readonly format: string;
}

/** Far enough apart that two searches with nearby seeds share no round. */
const SEEDS_IN_SEARCH = 1_000_003;

export async function explore(paths: readonly string[], options: ExploreOptions): Promise<number> {
  const { players, declare, data, budget, seed = 1, shard: [shard, shards] = [1, 1] } = options;
  simOptions(options);
  const { units } = await readProject(paths, options);
  requireScripts(units.length, paths);
  if (units.some(({ reporter }) => reporter.hasErrors)) {
    err.line(`Nothing was run: ${summary(printDiagnostics(units, err))}.`);
    return 1;
  }

  const settings: ExploreSettings = { paths, players, declare, data, budget };
  const seeds = Array.from({ length: options.rounds }, (_, round) => (seed % 2 ** 30) * SEEDS_IN_SEARCH + round).filter(
    (_, round) => round % shards === shard - 1,
  );
  const pool = new Pool(settings, Math.max(1, seeds.length));
  try {
    // The earliest round of each finding is kept, so that the result does not depend on the number of cores.
    const first = new Map(
      (await pool.map("play", seeds, "Playing"))
        .flat()
        .reverse()
        .map((finding) => [keyOf(finding), finding]),
    );
    const coverage = mergeCoverage(await pool.coverage()).filter(({ neverRan }) => neverRan.length > 0);
    const ordered = [...first.values()].sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }));
    const findings = await pool.map("shrink", ordered, "Shrinking");
    const files: string[] = [];
    await uninterrupted(() =>
      findings.forEach((finding) => files.push(writeFinding(finding, settings, options.out, files))),
    );

    if (options.format === "json") {
      const listed = findings.map(({ kind, source, text }, index) => ({ kind, source, text, scenario: files[index] }));
      out.line(
        json(
          {
            rounds: seeds.length,
            findings: listed,
            neverRan: coverage.map(({ file, neverRan }) => ({ file, lines: neverRan })),
          },
          2,
        ),
      );
    } else {
      findings.forEach((finding, index) => printFinding(finding, files[index]));
      if (coverage.length > 0) printCoverage(coverage);
      out.line(
        `${coverage.length > 0 ? "\n" : ""}Played ${plural(seeds.length, "round")}: ${findings.length === 0 ? "nothing went wrong" : plural(findings.length, "finding")}.`,
      );
    }
    return findings.length > 0 ? 1 : 0;
  } finally {
    await pool.close();
  }
}

function printFinding({ kind, source, text, steps }: Finding, file: string): void {
  const label = kind === "error" ? out.paint("red", "error") : out.paint("yellow", "soft failure");
  out.line(`${out.paint("bold", safe(source))} ${label}: ${safe(text)}`);
  out.line(`  ${plural(steps.length, "step")} lead there: serc run ${safe(file)}\n`);
}
