// What each script costs in a round that bots play.

import { Clock } from "../../../runtime/engine/clock.js";
import type { Observer, WatchedRun } from "../../observe.js";
import { observe } from "../../observe.js";
import { createSim } from "../../sim.js";
import type { RoundSettings } from "../explore/round.js";

export interface Cost {
  runs: number;
  totalMs: number;
  /** The most that it took on one tick. */
  worstTickMs: number;
  /** The milliseconds spent on each line, if it was compiled for coverage. */
  readonly lines: Map<number, number>;
}

const LONGEST_ROUND_MS = 45 * 60_000;

/** Gives each stretch of time to the script and line that were running, so that no script pays for those it sets off. */
class Stopwatch implements Observer {
  readonly costs = new Map<string, Cost>();
  private readonly running: { readonly cost: Cost; line: number }[] = [];
  private readonly onTick = new Map<Cost, number>();
  private tick = -1;
  private since = 0;

  constructor(private readonly clock: Clock) {}

  enter({ module, header }: WatchedRun, isStart: boolean): void {
    this.charge();
    if (!this.costs.has(module.file))
      this.costs.set(module.file, { runs: 0, totalMs: 0, worstTickMs: 0, lines: new Map() });
    const cost = this.costs.get(module.file) as Cost;
    cost.runs += Number(isStart);
    this.running.push({ cost, line: isStart ? header.line : 0 });
    this.since = performance.now();
  }

  line(line: number): void {
    this.charge();
    const current = this.running.at(-1);
    if (current) current.line = line;
    this.since = performance.now();
  }

  leave(): void {
    this.charge();
    this.running.pop();
    this.since = performance.now();
  }

  private charge(): void {
    const ms = performance.now() - this.since;
    const current = this.running.at(-1);
    if (!current) return;
    if (this.tick !== this.clock.tick) this.onTick.clear();
    this.tick = this.clock.tick;
    const { cost, line } = current;
    this.onTick.set(cost, (this.onTick.get(cost) ?? 0) + ms);
    cost.totalMs += ms;
    cost.worstTickMs = Math.max(cost.worstTickMs, this.onTick.get(cost) as number);
    if (line > 0) cost.lines.set(line, (cost.lines.get(line) ?? 0) + ms);
  }
}

function playOnce(
  { modules, vocabulary, data, ...options }: RoundSettings,
  players: number,
  seed: number,
): Map<string, Cost> {
  const sim = createSim({ ...options, seed, data: data?.() });
  const stopwatch = new Stopwatch(sim.runtime.env.clock);
  sim.load(modules.map((module) => observe(module, stopwatch)));
  sim.fill(players, true);
  sim.startBots(vocabulary);
  sim.startRound();
  while (sim.time < LONGEST_ROUND_MS && sim.host.round().phase === "inProgress") sim.advance(1000);
  return stopwatch.costs;
}

/** By file. The same round is played three times, and the least time counts, so that no pause of the machine does. */
export function roundCosts(settings: RoundSettings, players: number, seed: number): Map<string, Cost> {
  const [costs, ...others] = [1, 2, 3].map(() => playOnce(settings, players, seed));
  for (const [file, cost] of costs) {
    for (const other of others.flatMap((each) => each.get(file) ?? [])) {
      cost.totalMs = Math.min(cost.totalMs, other.totalMs);
      cost.worstTickMs = Math.min(cost.worstTickMs, other.worstTickMs);
      for (const [line, ms] of cost.lines) cost.lines.set(line, Math.min(ms, other.lines.get(line) ?? ms));
    }
  }
  return costs;
}
