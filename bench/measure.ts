import { Bench } from "tinybench";

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** The median milliseconds of each job. They take turns, so that a busy moment of the machine hits them all. */
export function race<Name extends string>(
  jobs: Record<Name, () => unknown>,
  time = 100,
  turns = 3,
): Record<Name, number> {
  const names = Object.keys(jobs) as Name[];
  const rounds = Array.from({ length: turns }, (_, round) => {
    const warmup = { warmup: round === 0, warmupTime: time * 3, warmupIterations: 1 };
    const bench = new Bench({ time, iterations: 1, throws: true, ...warmup });
    for (const name of names) bench.add(name, () => void jobs[name]());
    return bench.runSync().map(({ result }) => result?.latency.p50 as number);
  });
  // A shared machine changes pace from second to second, so each turn is first brought to the usual pace.
  const paces = rounds.map(geometricMean);
  const usual = median(paces);
  const medians = names.map((name, index) => [
    name,
    usual * median(rounds.map((round, turn) => round[index] / paces[turn])),
  ]);
  return Object.fromEntries(medians);
}

function bytesInUse(): number {
  // Array buffers are only given back by the collection after the one that found them.
  for (let count = 0; count < 3; count++) (globalThis.gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const kept: unknown[] = [];
// A function of its own, since a result stays alive in the frame that received it.
const keep = (make: () => unknown): number => kept.push(make());

/** The memory that the result of `make` holds on to. */
export function bytesHeldBy(make: () => unknown): number {
  keep(make);
  const withIt = bytesInUse();
  kept.length = 0;
  return withIt - bytesInUse();
}

/** A benchmark whose contestants disagree has measured nothing. */
export function requireSame(what: string, answers: Readonly<Record<string, unknown>>): void {
  if (new Set(Object.values(answers)).size > 1) throw new Error(`${what}: answers differ: ${JSON.stringify(answers)}`);
}
