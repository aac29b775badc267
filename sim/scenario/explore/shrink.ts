// Cuts each finding down to the steps that it needs.

import type { Finding, RoundSettings, StepData } from "./round.js";
import { PlayedRound } from "./round.js";

/** Shrinking one finding stops after this many replays, with what it has reached. */
const MOST_REPLAYS = 300;

/** The finding again, with only those of the steps that were possible and came before it. */
async function replay(
  { seed, source, kind }: Finding,
  steps: readonly StepData[],
  settings: RoundSettings,
): Promise<Finding | undefined> {
  const round = new PlayedRound(seed, settings);
  const found = (): Finding | undefined =>
    round.findings.get(source)?.kind === kind ? round.findings.get(source) : undefined;
  round.sim.advance(0);
  for (const step of steps) if (!found()) await round.perform(step);
  return found();
}

/** Leaves out ever smaller runs of steps, for as long as the same line still fails. */
export async function shrink(finding: Finding, settings: RoundSettings): Promise<Finding> {
  let best = finding;
  let replays = 0;
  async function tryWithoutRunsOf(size: number): Promise<void> {
    for (
      let end = best.steps.length;
      end > 0 && replays < MOST_REPLAYS;
      end = Math.min(end - size, best.steps.length)
    ) {
      replays++;
      best = (await replay(best, best.steps.toSpliced(Math.max(0, end - size), Math.min(size, end)), settings)) ?? best;
    }
  }
  for (let size = best.steps.length >> 1; size > 1; size >>= 1) await tryWithoutRunsOf(size);
  for (let before = Infinity; best.steps.length < before;) {
    before = best.steps.length;
    await tryWithoutRunsOf(1);
  }
  return best;
}

/**
 * Shrunk, and in the order of their lines. One whose steps bring the same problem about on an earlier line of its file
 * too is the same fault, and is left out.
 */
export async function distinctFindings(findings: Iterable<Finding>, settings: RoundSettings): Promise<Finding[]> {
  const fileOf = ({ source }: Finding): string => source.replace(/:\d+$/, "");
  const kept: Finding[] = [];
  for (const found of [...findings].sort((a, b) => a.source.localeCompare(b.source, "en", { numeric: true }))) {
    const finding = await shrink(found, settings);
    let isRepeat = false;
    for (const earlier of kept.filter((each) => fileOf(each) === fileOf(finding) && each.text === finding.text)) {
      isRepeat ||= (await replay({ ...earlier, seed: finding.seed }, finding.steps, settings)) !== undefined;
    }
    if (!isRepeat) kept.push(finding);
  }
  return kept;
}
