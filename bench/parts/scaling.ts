import { compile } from "../../compiler/index.js";
import { analyse } from "../../compiler/project.js";
import { createRuntime } from "../../games/index.js";
import { createSim } from "../../sim/index.js";
import type { Figure } from "../figure.js";
import { Game } from "../game.js";
import { bytesHeldBy, race } from "../measure.js";
import { longScript } from "../sample-script.js";
import { playersScript } from "../workloads/game.js";
import { insertsScript } from "../workloads/language.js";
import { compileFiles } from "../workloads/workload.js";

/** `job` is timed. What `held` returns is weighed, many times over for the small size so that noise counts less. */
type Sized = (size: number) => { job(): unknown; held?(): unknown };

function tenfold(what: string, size: number, sized: Sized): Figure[] {
  const [small, large] = [sized(size), sized(size * 10)];
  // Ten small jobs make one sample. The median of single ones would leave out their share of garbage collection.
  const tenSmall = (): void => {
    for (let count = 0; count < 10; count++) small.job();
  };
  const times = race({ tenSmall, large: large.job }, 200, 9);
  const [few, many] = [small, large].map(({ job, held = job }) => bytesHeldBy(() => Array.from({ length: 10 }, held)));
  const span = `${size.toLocaleString("en")} to ${(size * 10).toLocaleString("en")} ${what}`;
  return [
    { what: `From ${span}: time`, value: (times.large / times.tenSmall) * 10, unit: "times", atMost: 12 },
    { what: "… memory", value: many / few, unit: "times", atMost: 12 },
  ];
}

const lines: Sized = (count) => {
  const text = longScript(count);
  return { job: () => compile(text), held: () => [compile(text), analyse([{ path: "long.ser", text }], {})] };
};

const players: Sized = (count) => {
  const modules = compileFiles({ "main.ser": playersScript(100) });
  return {
    job() {
      const sim = createSim();
      sim.load(modules);
      for (let number = 0; number < count; number++) sim.join(`Player${number}`);
      sim.startRound();
      sim.start("main");
      return sim;
    },
  };
};

const inserts: Sized = (count) => {
  const modules = compileFiles({ "main.ser": `${insertsScript(count)}\nglobal &kept = &list\nglobal *kept = *table` });
  const game = new Game();
  return {
    job() {
      const runtime = createRuntime({ host: game.host });
      runtime.load(modules);
      runtime.start("main");
      return [runtime, game.takeAnswer()];
    },
  };
};

export function scaling(): Figure[] {
  return [
    ...tenfold("lines compiled", 1000, lines),
    ...tenfold("simulated players", 40, players),
    ...tenfold("inserts", 10_000, inserts),
  ];
}
