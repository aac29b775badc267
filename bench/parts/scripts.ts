// Compiled scripts beside hand-written JavaScript and three Luas.
import type { Figure, Timings } from "../figure.js";
import { Game } from "../game.js";
import { onFengari, onLuaJit, onWasmoon } from "../lua.js";
import { geometricMean, race, requireSame } from "../measure.js";
import { compileFiles, prepare, type Workload } from "../workloads/workload.js";

function inJavaScript(workload: Workload, game: Game): Record<"serc" | "byHand", () => string> {
  return {
    serc: prepare(workload, compileFiles(workload.files), game),
    byHand: prepare(workload, workload.byHand(game.host), game),
  };
}

export function timeJavaScript(workload: Workload): Pick<Timings, "serc" | "byHand"> {
  return race(inJavaScript(workload, new Game()));
}

export async function timeWorkload(workload: Workload): Promise<Timings> {
  const game = new Game();
  const jobs = {
    ...inJavaScript(workload, game),
    fengari: onFengari(workload.lua, game),
    wasmoon: await onWasmoon(workload.lua, game),
  };
  const times = race(jobs);
  const luajit = workload.needsGame ? undefined : onLuaJit(workload.lua, game);
  const answers = Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job()]));
  requireSame(workload.name, { ...answers, ...(luajit && { luajit: luajit.answer }) });
  return { workload: workload.name, ...times, luajit: luajit?.milliseconds };
}

export function summarise(timings: readonly Timings[]): Figure[] {
  const toHand = timings.map(({ serc, byHand }) => serc / byHand);
  const toLua = timings.map(({ serc, fengari, wasmoon }) => Math.min(fengari, wasmoon) / serc);
  const toJit = timings.flatMap(({ serc, luajit }) => (luajit === undefined ? [] : luajit / serc));
  const figures: Figure[] = [
    {
      what: "Time against hand-written JavaScript, geometric mean",
      value: geometricMean(toHand),
      unit: "times",
      atMost: 1.5,
    },
    { what: "… on the worst workload", value: Math.max(...toHand), unit: "times", atMost: 2.5 },
    {
      what: "Speed against the faster of Fengari and Wasmoon, geometric mean",
      value: geometricMean(toLua),
      unit: "times",
      atLeast: 20,
    },
    { what: "… on the worst workload", value: Math.min(...toLua), unit: "times", atLeast: 1 },
    { what: "Speed against LuaJIT, geometric mean", value: geometricMean(toJit), unit: "times", atLeast: 1 },
  ];
  return figures.filter(({ value }) => Number.isFinite(value));
}
