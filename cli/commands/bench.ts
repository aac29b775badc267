import { readSource } from "../../files/settings.js";
import { formatCount } from "../../runtime/limits.js";
import { diskFiles } from "../../sim/node/scenario.js";
import type { SectionResult } from "../../sim/scenario/bench/bench.js";
import { prepareBench } from "../../sim/scenario/bench/bench.js";
import type { WorldOptions } from "../modules.js";
import { loadModules, simOptions } from "../modules.js";
import { startProgress } from "../output/progress.js";
import { json, out, safe, table } from "../output/terminal.js";
import type { SourceOptions } from "../project.js";
import { UsageError } from "../project.js";

export interface BenchOptions extends SourceOptions, WorldOptions {
  readonly players: number;
  /** Milliseconds for each section. */
  readonly time: number;
  readonly format: string;
  readonly compare?: string;
}

type Compared = SectionResult & { readonly change?: number };

function readEarlier(path: string): Partial<SectionResult>[] {
  const { text } = readSource(path);
  try {
    const results: unknown = JSON.parse(text);
    if (Array.isArray(results) && results.every((each) => typeof each?.name === "string")) return results;
  } catch {
    // It gets the same message as JSON of another shape.
  }
  throw new UsageError(`${path} is not a result of serc bench. Save one with: serc bench --format json > ${path}`);
}

/** `change` is the share by which one run has become slower. A section is found by its name, since lines move. */
function compared(result: SectionResult, earlier: readonly Partial<SectionResult>[]): Compared {
  const { name, file, trigger, microsecondsPerRun: now } = result;
  const before = (
    earlier.find((each) => each.name === name) ?? earlier.find((each) => each.file === file && each.trigger === trigger)
  )?.microsecondsPerRun;
  return now && before ? { ...result, change: Number((now / before - 1).toFixed(3)) } : result;
}

const percent = (share: number): string => (share < 0.00001 ? "<0.001%" : `${Number((share * 100).toPrecision(2))}%`);
const time = (microseconds: number): string =>
  microseconds >= 1000
    ? `${Number((microseconds / 1000).toPrecision(3))} ms`
    : `${Number(microseconds.toPrecision(3))} µs`;

function sectionRow({
  name,
  trigger,
  runsPerSecond = 0,
  microsecondsPerRun,
  shareOfTick = 0,
  cutAfterWaits,
  error,
  change,
}: Compared): string[] {
  if (microsecondsPerRun === undefined) return [safe(name), safe(trigger), "", "", "", "no round started it"];
  const notes = [
    change !== undefined && `${change < 0 ? "" : "+"}${Math.round(change * 100)}% time`,
    cutAfterWaits && `its first ${cutAfterWaits} waits at most`,
    error && `always ends in an error: ${error}`,
  ];
  return [
    safe(name),
    safe(trigger),
    formatCount(runsPerSecond),
    time(microsecondsPerRun),
    percent(shareOfTick),
    safe(notes.filter(Boolean).join("; ")),
  ];
}

function printResults(results: readonly Compared[], players: number): void {
  const head = ["Section", "Started by", "Runs a second", "One run", "Of a 60 Hz tick", ""];
  for (const line of table([head, ...results.map(sectionRow)], 2, 4)) out.line(line);
  const costs = [...new Map(results.map(({ file, inRound }) => [file, inRound]))].sort(
    ([, a], [, b]) => b.totalMs - a.totalMs,
  );
  const rows = costs.map(([file, { runs, totalMs, worstTickMs, hottestLines }]) => [
    safe(file),
    formatCount(runs),
    time(totalMs * 1000),
    time(worstTickMs * 1000),
    hottestLines.map(({ line, share }) => `${line} (${percent(share)})`).join(", "),
  ]);
  out.line();
  for (const line of table([["In one round with bots", "Runs", "Total", "Worst tick", "Hottest lines"], ...rows], 1, 3))
    out.line(line);
  out.line(`\nMeasured in the simulator with ${players} players. The figures say nothing of the real plugins.`);
}

export async function bench(paths: readonly string[], options: BenchOptions): Promise<number> {
  const { players, seed = 1, data } = options;
  const earlier = options.compare === undefined ? [] : readEarlier(options.compare);
  simOptions(options);
  const loaded = await loadModules(paths, options);
  if (!loaded) return 1;
  const { methods, built, analyse } = loaded;
  const measures = await prepareBench({
    players,
    seed,
    methods,
    built,
    analyse,
    milliseconds: options.time,
    data: data === undefined ? undefined : () => diskFiles.openData(data),
  });
  const progress = await startProgress("Measuring", measures.length);
  const results: Compared[] = [];
  for (const measure of measures) {
    results.push(compared(await measure(), earlier));
    progress.advance();
  }
  progress.finish();
  if (options.format === "json") out.line(json(results, 2));
  else printResults(results, players);
  return 0;
}
