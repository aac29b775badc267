import { createRuntime, type Runtime } from "../../games/index.js";
import type { Figure } from "../figure.js";
import { bytesHeldBy, race, requireSame } from "../measure.js";
import { compileFiles } from "../workloads/workload.js";

const [sleeper] = compileFiles({ "sleeper.ser": "repeat 2 with $lap\nwait {ToDuration (600 + $lap) Hours}\nend" });

/** The clock is so fine that no measurement reaches the time when they wake. */
function withSleepers(count: number): Runtime {
  const runtime = createRuntime({ tickRate: 480 });
  runtime.load(sleeper);
  const section = runtime.find("sleeper");
  for (let started = 0; started < count; started++) runtime.start(section);
  return runtime;
}

export function sleepers(): Figure[] {
  const bytes = bytesHeldBy(() => withSleepers(1_000_000));
  const [few, many] = [withSleepers(1000), withSleepers(1_000_000)];
  const ticks = race({ few: () => few.advance(10_000), many: () => many.advance(10_000) }, 50);
  requireSame("Sleepers", { started: 1_001_000, left: few.env.scheduler.sleeping + many.env.scheduler.sleeping });
  return [
    { what: "Each of a million sleeping runs", value: bytes / 1e6, unit: "bytes", atMost: 300 },
    {
      what: "An idle tick with a million of them, against a thousand",
      value: ticks.many / ticks.few,
      unit: "times",
      atMost: 2,
    },
  ];
}
