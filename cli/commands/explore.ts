import { plural } from "../../runtime/values/show.js";
import { diskFiles } from "../../sim/node/scenario.js";
import { Explorer } from "../../sim/scenario/explore/explorer.js";
import type { Finding } from "../../sim/scenario/explore/round.js";
import { distinctFindings } from "../../sim/scenario/explore/shrink.js";
import { writeFinding } from "../explore/write-finding.js";
import { simOptions, type WorldOptions } from "../modules.js";
import { mergeCoverage, printCoverage } from "../output/coverage.js";
import { printDiagnostics, summary } from "../output/diagnostics.js";
import { startProgress } from "../output/progress.js";
import { err, json, out, safe } from "../output/terminal.js";
import { readProject, requireScripts, type SourceOptions } from "../project.js";
import { uninterrupted } from "../uninterrupted.js";

export interface ExploreOptions extends SourceOptions, WorldOptions {
  readonly players: number;
  readonly rounds: number;
  readonly out: string;
  readonly shard?: readonly [index: number, count: number];
  readonly format: string;
}

export async function explore(paths: readonly string[], options: ExploreOptions): Promise<number> {
  const { players, declare, data, budget, seed = 1, shard: [shard, shards] = [1, 1] } = options;
  simOptions(options);
  const { units, methods } = await readProject(paths, { ...options, server: undefined });
  requireScripts(units.length, paths);
  if (units.some(({ reporter }) => reporter.hasErrors)) {
    err.line(`Nothing was run: ${summary(printDiagnostics(units, err))}.`);
    return 1;
  }

  // Each shard is a search of its own.
  const rounds = Math.ceil((options.rounds - (shard - 1)) / shards);
  const explorer = new Explorer(units, {
    players,
    methods,
    budget,
    seed: seed * shards + shard - 1,
    data: data === undefined ? undefined : () => diskFiles.openData(data),
  });
  const progress = await startProgress("Playing", rounds);
  for (let round = 0; round < rounds; round++) {
    await explorer.playRound();
    progress.advance();
  }
  progress.finish();
  const coverage = mergeCoverage(explorer.coverage).filter(({ neverRan }) => neverRan.length > 0);
  const findings = await distinctFindings(explorer.findings.values(), explorer.roundSettings);
  const files: string[] = [];
  await uninterrupted(() =>
    findings.forEach((finding) =>
      files.push(writeFinding(finding, { paths, declare, data, budget }, options.out, files)),
    ),
  );

  if (options.format === "json") {
    const listed = findings.map(({ kind, source, text }, index) => ({ kind, source, text, scenario: files[index] }));
    out.line(
      json(
        { rounds, findings: listed, neverRan: coverage.map(({ file, neverRan }) => ({ file, lines: neverRan })) },
        2,
      ),
    );
  } else {
    findings.forEach((finding, index) => printFinding(finding, files[index]));
    if (coverage.length > 0) printCoverage(coverage);
    const result = findings.length === 0 ? "nothing went wrong" : plural(findings.length, "finding");
    out.line(`${coverage.length > 0 ? "\n" : ""}Played ${plural(rounds, "round")}: ${result}.`);
  }
  return findings.length > 0 ? 1 : 0;
}

function printFinding({ kind, source, text, steps }: Finding, file: string): void {
  const label = kind === "error" ? out.paint("red", "error") : out.paint("yellow", "warning");
  out.line(`${out.paint("bold", safe(source))} ${label}: ${safe(text)}`);
  out.line(
    `  ${plural(steps.length, "step")} ${steps.length === 1 ? "leads" : "lead"} there: serc run ${safe(file)}\n`,
  );
}
