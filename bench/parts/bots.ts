import { createSim } from "../../sim/sim.js";
import type { Figure } from "../figure.js";
import { median } from "../measure.js";

const ROUNDS = 100;
const LONGEST_MINUTES = 45;

/** Rounds of 20 bots with no scripts. */
export function bots(): Figure[] {
  const wins = new Map(["Anomalies", "FacilityForces", "ChaosInsurgency"].map((side) => [side, 0]));
  const lengths: number[] = [];
  const began = performance.now();
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const sim = createSim({ seed });
    sim.fill(20);
    sim.startBots();
    sim.startRound();
    while (sim.host.round().phase === "inProgress" && sim.time < LONGEST_MINUTES * 2 * 60_000) sim.advance(1000);
    lengths.push(sim.time);
    const side = String(sim.trace.findLast(({ kind }) => kind === "round")?.leadingTeam);
    if (wins.has(side)) wins.set(side, (wins.get(side) as number) + 1);
  }
  const speed = lengths.reduce((sum, ms) => sum + ms) / (performance.now() - began);
  return [
    { what: `${ROUNDS} rounds of 20 bots, against real time`, value: speed, unit: "times", atLeast: 5000 },
    { what: "… the usual round", value: median(lengths) / 60_000, unit: "minutes" },
    { what: "… the longest round", value: Math.max(...lengths) / 60_000, unit: "minutes", atMost: LONGEST_MINUTES },
    ...[...wins].map(([side, count]): Figure => ({
      what: `… won by ${side}`,
      value: (count * 100) / ROUNDS,
      unit: "%",
      atLeast: 1,
    })),
  ];
}
