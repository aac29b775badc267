// Compiled scripts beside hand-written JavaScript, three Luas and QuickJS.
import type { Figure, Timings } from "../figure.js";
import { Game } from "../game.js";
import { geometricMean, race, requireSame } from "../measure.js";
import { onFengari, onLuaJit, onWasmoon } from "../peers/lua.js";
import { onQuickJs } from "../peers/quickjs.js";
import { REAL_WORKLOADS } from "../workloads/index.js";
import { compileFiles, prepare, type Workload } from "../workloads/workload.js";

const isReal = (name: string): boolean => REAL_WORKLOADS.some((workload) => workload.name === name);

const gameFor = ({ name }: Workload): Game => (isReal(name) ? Game.midRound() : new Game());

function inJavaScript(workload: Workload, game: Game): Record<"serc" | "byHand", () => string> {
  return {
    serc: prepare(workload, compileFiles(workload.files), game),
    byHand: prepare(workload, workload.byHand(game.host), game),
  };
}

export function timeJavaScript(workload: Workload): Pick<Timings, "serc" | "byHand"> {
  return race(inJavaScript(workload, gameFor(workload)));
}

export async function timeWorkload(workload: Workload): Promise<Timings> {
  const game = gameFor(workload);
  const jobs = {
    ...inJavaScript(workload, game),
    fengari: onFengari(workload.lua, game),
    wasmoon: await onWasmoon(workload.lua, game),
    quickJs: await onQuickJs(workload.quickJs, game),
  };
  const times = race(jobs);
  const luajit = workload.needsGame || isReal(workload.name) ? undefined : onLuaJit(workload.lua, game);
  const answers = Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job()]));
  requireSame(workload.name, { ...answers, ...(luajit && { luajit: luajit.answer }) });
  return { workload: workload.name, ...times, luajit: luajit?.milliseconds };
}

function againstHand(sort: string, timings: readonly Timings[], mean: number, worst: number): Figure[] {
  const ratios = timings.map(({ serc, byHand }) => serc / byHand);
  return [
    {
      what: `Time against hand-written JavaScript, ${sort}`,
      value: geometricMean(ratios),
      unit: "times",
      atMost: mean,
    },
    { what: "… on the worst of them", value: Math.max(...ratios), unit: "times", atMost: worst },
  ];
}

export function summarise(timings: readonly Timings[]): Figure[] {
  const toPeers = timings.map(({ serc, fengari, wasmoon, quickJs }) => Math.min(fengari, wasmoon, quickJs) / serc);
  const toJit = timings.flatMap(({ serc, luajit }) => (luajit === undefined ? [] : luajit / serc));
  const figures: Figure[] = [
    ...againstHand(
      "real-style workloads",
      timings.filter(({ workload }) => isReal(workload)),
      1.5,
      2.5,
    ),
    ...againstHand(
      "the other workloads",
      timings.filter(({ workload }) => !isReal(workload)),
      1.25,
      1.7,
    ),
    { what: "Speed against the fastest of Fengari, Wasmoon and QuickJS", value: geometricMean(toPeers), unit: "times" },
    { what: "… on the worst workload", value: Math.min(...toPeers), unit: "times", atLeast: 1 },
    { what: "Speed against LuaJIT", value: geometricMean(toJit), unit: "times", atLeast: 1.5 },
  ];
  return figures.filter(({ value }) => Number.isFinite(value));
}
