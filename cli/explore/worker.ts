// One thread of `serc explore`. It answers each request in turn.
import { parentPort, workerData } from "node:worker_threads";
import { Explorer, keyOf, type ExploreSettings, type Finding } from "../../sim/scenario/explore/explorer.js";

const explorer = Explorer.open(workerData as ExploreSettings);
const reported = new Set<string>();

const jobs = {
  /** Only what this thread has not reported before. */
  async play(seed: number): Promise<Finding[]> {
    const findings = (await (await explorer).playRound(seed)).filter((finding) => !reported.has(keyOf(finding)));
    for (const finding of findings) reported.add(keyOf(finding));
    return findings;
  },
  shrink: async (finding: Finding) => (await explorer).shrink(finding),
  coverage: async () => (await explorer).coverage,
};

export type Jobs = typeof jobs;

parentPort?.on("message", async ([name, argument]: [keyof Jobs, never]) =>
  parentPort?.postMessage(await jobs[name](argument)),
);
