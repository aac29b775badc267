import { formatCount } from "../../runtime/limits.js";
import { measureSections, type Throughput } from "../../sim/throughput.js";
import { loadModules } from "../modules.js";
import { startProgress } from "../output/progress.js";
import { json, out, safe, table } from "../output/terminal.js";
import type { SourceOptions } from "../project.js";

export interface BenchOptions extends SourceOptions {
  readonly players: number;
  /** Milliseconds for each section. */
  readonly time: number;
  readonly format: string;
}

function row({
  name,
  trigger,
  runsPerSecond,
  microsecondsPerRun: time,
  shareOfTick,
  cutAfterWaits,
  error,
}: Throughput): string[] {
  const notes = [
    cutAfterWaits && `up to its wait number ${cutAfterWaits + 1}`,
    error && `ends in an error: ${error}`,
  ].filter(Boolean);
  const share = shareOfTick < 0.00001 ? "<0.001%" : `${Number((shareOfTick * 100).toPrecision(2))}%`;
  return [
    safe(name),
    safe(trigger),
    formatCount(runsPerSecond),
    time >= 1000 ? `${time / 1000} ms` : `${time} µs`,
    share,
    safe(notes.join("; ")),
  ];
}

export async function bench(paths: readonly string[], options: BenchOptions): Promise<number> {
  const loaded = await loadModules(paths, options);
  if (!loaded) return 1;
  const measures = measureSections(loaded.modules, {
    methods: loaded.methods,
    players: options.players,
    milliseconds: options.time,
  });
  const progress = await startProgress("Measuring", measures.length);
  const results = measures.map((measure) => {
    const result = measure();
    progress.advance();
    return result;
  });
  progress.finish();
  if (options.format === "json") out.line(json(results, 2));
  else {
    const head = ["Section", "Started by", "Runs a second", "One run", "Of a 60 Hz tick", ""];
    for (const line of table([head, ...results.map(row)], 2, 4)) out.line(line);
    out.line(
      `\nMedians in the simulator with ${options.players} players, waits skipped. They say nothing of the real plugins.`,
    );
  }
  return 0;
}
