// Measures how fast a user's own sections run in the simulator.
import type { EventPayload } from "../runtime/declare/event.js";
import { CustomCommand } from "../runtime/engine/commands.js";
import { byName } from "../runtime/engine/events.js";
import type { LinkedSection } from "../runtime/engine/linked-section.js";
import type { CompiledModule, Input } from "../runtime/engine/module.js";
import { inputFor } from "../runtime/engine/start.js";
import type { SimOptions } from "./options.js";
import { completePayload } from "./sample-event.js";
import { createSim, type Sim } from "./sim.js";

export interface Throughput {
  readonly name: string;
  readonly source: string;
  readonly trigger: string;
  readonly runsPerSecond: number;
  readonly microsecondsPerRun: number;
  /** Of one tick at 60 a second, from 0 to 1 and beyond. */
  readonly shareOfTick: number;
  /** It was still going after this many waits, and was measured up to there. */
  readonly cutAfterWaits?: number;
  /** The first error that a run ended with. */
  readonly error?: string;
}

const MOST_WAITS = 10;
/** A run changes the world, so the round is started afresh after this many. */
const MOST_RUNS_IN_BATCH = 200;
const BATCH_MS = 5;

interface Launch {
  readonly input: Input;
  readonly event?: EventPayload;
}

function launchFor(section: LinkedSection, { world, runtime, players }: Sim): Launch {
  const { trigger } = section;
  const [player, other = player] = players;
  if (trigger.kind === "event" || trigger.kind === "hook" || trigger.kind === "item") {
    const declared = runtime.env.events.event(trigger.event);
    const event = completePayload(world, declared, {
      player,
      ...(declared.fields.some(({ name }) => name === "attacker") && { attacker: other }),
    });
    return {
      event,
      input:
        trigger.kind === "event"
          ? event
          : trigger.kind === "hook"
            ? byName(declared)(event)
            : { event, item: player?.heldItem ?? null },
    };
  }
  const names = trigger.kind === "command" ? trigger.arguments : trigger.kind === "function" ? trigger.parameters : [];
  const values = names.flatMap((name): [string, unknown][] =>
    name[0] === "$" ? [[name.replace("?", ""), 1]] : name[0] === "@" ? [[name, other]] : [],
  );
  const command = trigger.kind === "command" && { "*command": new CustomCommand(trigger, section) };
  return { input: { ...inputFor(section, { player }, world.runtime.env), ...Object.fromEntries(values), ...command } };
}

/** Waits are skipped, so a run's time is the work of all its parts together. */
export function measureSections(
  modules: readonly CompiledModule[],
  options: SimOptions & { players: number; milliseconds: number },
): (() => Throughput)[] {
  let error: string | undefined;
  const sim = createSim({
    ...options,
    onRecord: (record) => {
      if (record.kind === "error") error ??= record.text;
    },
  });
  const { scheduler, scripts } = sim.runtime.env;
  sim.load(modules);
  for (let number = 1; number <= options.players; number++) sim.join(`Player${number}`);

  function measure(section: LinkedSection): Throughput {
    const times: number[] = [];
    let firstError: string | undefined;
    let wasCut = false;
    for (
      let size = 1, deadline = performance.now() + options.milliseconds;
      times.length < 3 || performance.now() < deadline;
    ) {
      sim.restartRound();
      sim.startRound();
      const { input, event } = launchFor(section, sim);
      const origin = { context: "Unknown", sender: sim.players[0] } as const;
      error = undefined;
      const began = performance.now();
      for (let count = 0; count < size; count++) {
        const run = scheduler.start(section, input, origin, event);
        for (let waits = 0; waits < MOST_WAITS && run.state === "sleeping"; waits++) scheduler.hurry(run);
        if (run.state !== "sleeping") continue;
        wasCut = true;
        scheduler.stop(run);
      }
      const spent = performance.now() - began;
      times.push(spent / size);
      firstError ??= error;
      if (spent < BATCH_MS) size = Math.min(size * 4, MOST_RUNS_IN_BATCH);
    }
    // The first half of the batches warms the code up.
    const warm = times.slice(times.length >> 1).sort((a, b) => a - b);
    const ms = warm[warm.length >> 1];
    const { name, module, trigger } = section;
    return {
      name,
      source: `${module.file}:${module.sections.find((header) => header.name === name)?.line}`,
      trigger:
        "event" in trigger ? trigger.event : "name" in trigger ? `${trigger.kind} ${trigger.name}` : trigger.kind,
      runsPerSecond: Math.round(1000 / ms),
      microsecondsPerRun: Number((ms * 1000).toPrecision(3)),
      shareOfTick: Number(((ms * 60) / 1000).toPrecision(3)),
      ...(wasCut && { cutAfterWaits: MOST_WAITS }),
      ...(firstError !== undefined && { error: firstError }),
    };
  }

  return scripts.sections.filter(({ trigger }) => trigger.kind !== "callback").map((section) => () => measure(section));
}
