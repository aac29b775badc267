// Measures how fast each section runs, on the input that a played round gave it.

import type { CompiledModule, Entry, Input, SectionHeader } from "../../../runtime/engine/module.js";
import { lineOf } from "../../../runtime/engine/module.js";
import { STOP } from "../../../runtime/errors.js";
import type { Observer, WatchedRun } from "../../observe.js";
import { observe } from "../../observe.js";
import { Sim } from "../../sim.js";
import type { Path } from "../explore/explorer.js";
import type { RoundSettings } from "../explore/round.js";
import { PlayedRound } from "../explore/round.js";

export interface Throughput {
  readonly runsPerSecond: number;
  readonly microsecondsPerRun: number;
  /** Of one tick at 60 a second, from 0 to 1 and beyond. */
  readonly shareOfTick: number;
  /** It was still going after this many waits, and was measured up to there. */
  readonly cutAfterWaits?: number;
  /** Every run that was found ends in an error, such as this. */
  readonly error?: string;
}

/** One start of a section in a round. */
export interface Sample {
  readonly path: Path;
  /** How many starts of the section come before it. */
  readonly skipped: number;
  /** The more, the further the run got. */
  score: number;
  error?: string;
}

const MOST_WAITS = 10;
const MOST_RUNS_IN_BATCH = 500;
const BATCH_MS = 5;
/** A run that does anything ranks above one that only gets far down its file. */
const EFFECT_SCORE = 1e6;

export const keyOf = (module: CompiledModule, { name }: SectionHeader): string => `${module.file} ${name}`;

async function replay(round: PlayedRound, { moves }: Path, isDone: () => boolean = () => false): Promise<void> {
  round.sim.advance(0);
  for (const step of moves.flat()) if (!isDone()) await round.perform(step);
}

/** For each section, the run that gets furthest without an error. */
export async function findSamples(paths: readonly Path[], settings: RoundSettings): Promise<Map<string, Sample>> {
  const best = new Map<string, Sample>();
  for (const path of paths) {
    const samples = new Map<WatchedRun, Sample>();
    const starts = new Map<SectionHeader, number>();
    const running: Sample[] = [];
    let last: Sample | undefined;
    const observer: Observer = {
      enter(run, isStart) {
        const skipped = starts.get(run.header) ?? 0;
        if (isStart) samples.set(run, { path, skipped, score: 0 });
        if (isStart) starts.set(run.header, skipped + 1);
        running.push(samples.get(run) as Sample);
      },
      leave() {
        last = running.pop() as Sample;
        last.score += Math.max(0, lineOf(round.sim.runtime.env.scheduler.here.at) - (last.score % EFFECT_SCORE));
      },
    };
    const modules = settings.modules.map((module) => observe(module, observer));
    const round: PlayedRound = new PlayedRound(path.seed, { ...settings, modules }, ({ kind, text }) => {
      const sample = kind === "error" ? last : running.at(-1);
      if (sample && kind === "error") sample.error ??= text;
      else if (sample && sample.score < EFFECT_SCORE * 3) sample.score += EFFECT_SCORE;
    });
    await replay(round, path);
    const rank = (sample: Sample | undefined): number => (!sample ? -2 : sample.error ? -1 : sample.score);
    for (const [{ module, header }, sample] of samples)
      if (rank(sample) > rank(best.get(keyOf(module, header)))) best.set(keyOf(module, header), sample);
  }
  return best;
}

/** Runs it with its waits skipped. True if it was cut short. */
function runThrough(entry: Entry, input: Input): boolean {
  const routine = entry(input);
  for (let waits = 0; routine && waits <= MOST_WAITS; waits++) {
    const { done, value } = routine.next();
    // What a request or a vote would answer is not known.
    if (done || typeof value !== "number") return !done;
  }
  return routine !== undefined;
}

/** Repeats the run for as long as it does the same as the first time, since each run changes the world. */
function timeBatch(
  entry: Entry,
  input: Input,
  { runtime, world }: Sim,
): { readonly ms: number; readonly wasCut: boolean } {
  const { here, budget } = runtime.env.scheduler;
  let [spent, runs, wasCut] = [0, 0, false];
  let first: string | undefined;
  while (runs < MOST_RUNS_IN_BATCH && spent < BATCH_MS) {
    const recordsBefore = world.trace.records.length;
    let hasFailed = false;
    here.steps = budget;
    const began = performance.now();
    try {
      wasCut = runThrough(entry, input);
    } catch (error) {
      hasFailed = error !== STOP;
    }
    const ms = performance.now() - began;
    const course = `${here.at} ${hasFailed} ${world.trace.records.length - recordsBefore}`;
    first ??= course;
    if (course !== first) break;
    spent += ms;
    runs++;
  }
  return { ms: spent / runs, wasCut };
}

export async function measureSection(
  key: string,
  { path, skipped, error }: Sample,
  settings: RoundSettings,
  milliseconds: number,
): Promise<Throughput> {
  const batches: ReturnType<typeof timeBatch>[] = [];
  for (
    let replays = 0, deadline = performance.now() + milliseconds;
    replays < 3 || performance.now() < deadline;
    replays++
  ) {
    let starts = 0;
    const timed =
      (entry: Entry): Entry =>
      (input) => {
        starts++;
        if (starts !== skipped + 1) return entry(input);
        batches.push(timeBatch(entry, input, round.sim));
      };
    const modules = settings.modules.map((module): CompiledModule => ({
      ...module,
      link: (imports, rt) =>
        module
          .link(imports, rt)
          .map((entry, index) => (keyOf(module, module.sections[index]) === key ? timed(entry) : entry)),
    }));
    const round: PlayedRound = new PlayedRound(path.seed, { ...settings, modules });
    await replay(round, path, () => starts > skipped);
  }
  // The first half of the batches warms the code up.
  const warm = batches.slice(batches.length >> 1).sort((a, b) => a.ms - b.ms);
  const { ms, wasCut } = warm[warm.length >> 1];
  return {
    runsPerSecond: Math.round(1000 / ms),
    microsecondsPerRun: Number((ms * 1000).toPrecision(3)),
    shareOfTick: Number(((ms * 60) / 1000).toPrecision(3)),
    ...(wasCut && { cutAfterWaits: MOST_WAITS }),
    ...(error !== undefined && { error }),
  };
}
