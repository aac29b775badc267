// `npm run bench [-- --format json] [-- WORD…]`. Words choose the parts whose names hold them.
// Each part gets a process of its own, so that what V8 learnt in one does not help or hinder the next.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { table } from "../cli/output/terminal.js";
import { holds, type Figure, type Timings } from "./figure.js";
import { median } from "./measure.js";
import { summarise, timeJavaScript, timeWorkload } from "./parts/scripts.js";
import { WORKLOADS } from "./workloads/index.js";

type Result = Timings | Figure[];

const PARTS: Record<string, () => Promise<Result>> = {
  ...Object.fromEntries(WORKLOADS.map((workload) => [workload.name, () => timeWorkload(workload)])),
  "A million sleepers": async () => (await import("./parts/sleepers.js")).sleepers(),
  Bots: async () => (await import("./parts/bots.js")).bots(),
  "Cold start": async () => (await import("./parts/cold-start.js")).coldStart(),
  Compiling: async () => (await import("./parts/compiling.js")).compiling(),
  Editor: async () => (await import("./parts/editor.js")).editor(),
  Scaling: async () => (await import("./parts/scaling.js")).scaling(),
  Clustering: async () => (await import("./parts/clustering.js")).clustering(),
  Streaming: async () => (await import("./parts/streaming.js")).streaming(),
};

/** Now and then V8 leaves hand-written code half optimised for a whole process, so the JavaScript contestants get three. */
function measure(name: string): Result {
  console.error(`Measuring: ${name}`);
  const result = runApart("--part", name);
  if (Array.isArray(result)) return result;
  const all = [result, runApart("--again", name), runApart("--again", name)] as Timings[];
  return { ...result, serc: median(all.map(({ serc }) => serc)), byHand: median(all.map(({ byHand }) => byHand)) };
}

function runApart(option: string, name: string): Result {
  const args = [...process.execArgv, process.argv[1], option, name];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

const short = (number: number): string => Number(number.toPrecision(3)).toLocaleString("en");

function printTables(timings: readonly Timings[], figures: readonly Figure[]): void {
  const timingRows = timings.map(({ workload, serc, byHand, fengari, wasmoon, quickJs, luajit }) => [
    workload,
    ...[serc, byHand, fengari, wasmoon, quickJs, luajit].map((time) => (time === undefined ? "" : short(time))),
    short(serc / byHand),
  ]);
  const head = ["Median ms", "serc", "By hand", "Fengari", "Wasmoon", "QuickJS", "LuaJIT", "serc / by hand"];
  if (timings.length > 0) console.log(`${table([head, ...timingRows], 1, 7).join("\n")}\n`);
  const figureRows = figures.map((figure) => {
    const { what, value, unit, atMost, atLeast } = figure;
    const target = atMost ? `at most ${atMost}` : atLeast ? `at least ${atLeast}` : "";
    return [what, short(value), unit, target, target && (holds(figure) ? "holds" : "MISSED")];
  });
  console.log(table(figureRows, 1, 1).join("\n"));
}

const { values, positionals } = parseArgs({
  options: { format: { type: "string" }, part: { type: "string" }, again: { type: "string" } },
  allowPositionals: true,
});

const again = WORKLOADS.find(({ name }) => name === values.again);
if (again) console.log(JSON.stringify(timeJavaScript(again)));
else if (values.part) console.log(JSON.stringify(await PARTS[values.part]()));
else {
  const isWanted = (name: string): boolean =>
    positionals.length === 0 || positionals.some((word) => name.toLowerCase().includes(word.toLowerCase()));
  const results = Object.keys(PARTS).filter(isWanted).map(measure);
  const timings = results.filter((result): result is Timings => !Array.isArray(result));
  const figures = [...summarise(timings), ...results.filter((result) => Array.isArray(result)).flat()];
  const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`;
  if (values.format === "json") {
    console.log(
      JSON.stringify(
        { machine, timings, figures: figures.map((each) => ({ ...each, holds: holds(each) })) },
        undefined,
        2,
      ),
    );
  } else {
    console.log(`\n${machine}\n`);
    printTables(timings, figures);
  }
}
