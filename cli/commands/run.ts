import { isScenario } from "../../files/find.js";
import { showDuration } from "../../runtime/values/show.js";
import type { SimOptions } from "../../sim/options.js";
import { createSim, type Sim } from "../../sim/sim.js";
import { loadModules, simOptions, type Loaded, type WorldOptions } from "../modules.js";
import { printFailures } from "../output/failures.js";
import { err, out } from "../output/terminal.js";
import { printRecord } from "../output/timeline.js";
import { declaredMethods, type SourceOptions } from "../project.js";

export interface RunOptions extends SourceOptions, WorldOptions {
  readonly players: number;
  /** Milliseconds. */
  readonly for: number;
  readonly format: string;
}

/** Events that only a start, a join or a command brings about. A handler for any other may still get its turn later. */
const OPENING_EVENTS = new Set(["MapGenerated", "WaitingForPlayers", "Joined", "RoundStarting", "RoundStarted"]);

export async function run(paths: readonly string[], options: RunOptions): Promise<number> {
  let errors = 0;
  const settings: SimOptions = {
    ...simOptions(options),
    onRecord(record) {
      if (record.kind === "error") errors++;
      printRecord(record, options.format);
    },
  };
  if (paths.length === 1 && isScenario(paths[0])) {
    const { runScenario } = await import("../../sim/scenario/run.js");
    const { failures } = await runScenario(paths[0], { ...settings, methods: await declaredMethods(options) });
    out.flush();
    printFailures(failures, err);
    return failures.length > 0 ? 1 : 0;
  }

  const loaded = await loadModules(paths, options);
  if (!loaded) return 1;
  const sim = createSim({ ...settings, methods: loaded.methods });
  await playRound(sim, loaded, options);
  out.flush();
  if (options.format !== "json") err.line(ending(sim, errors));
  return errors > 0 ? 1 : 0;
}

async function playRound(sim: Sim, { modules, named }: Loaded, options: RunOptions): Promise<void> {
  sim.load(modules);
  for (let number = 1; number <= options.players; number++) sim.join(`Player${number}`);
  // ChatGames knows nothing of rounds.
  if (modules.some(({ language }) => language !== "chatgames")) sim.startRound();
  const { sections } = sim.runtime.env.scripts;
  for (const section of sections.filter(({ module }) => named.includes(module))) {
    const { kind } = section.trigger;
    if (kind === "manual") sim.runtime.start(section);
    if (kind === "action" || kind === "set") sim.runtime.start(section, { player: sim.players[0] });
  }
  const listens = sections.some(
    ({ trigger }) => trigger.kind === "callback" || (trigger.kind === "event" && !OPENING_EVENTS.has(trigger.event)),
  );
  await sim.advanceWithNetwork(options.for, () => !listens && sim.runtime.isIdle);
}

function ending({ runtime, time }: Sim, errors: number): string {
  const { commands, scripts } = runtime.env;
  const waiting =
    commands.names.length > 0 || scripts.modules.some(({ item }) => item)
      ? " Commands and items only run when a scenario uses them: see 'serc docs scenarios'."
      : "";
  const state = runtime.isIdle ? "nothing is left to run" : "some scripts are still waiting (--for sets the time)";
  return `Played ${showDuration(time)} of virtual time${errors > 0 ? `, with ${errors} error${errors > 1 ? "s" : ""}` : ""}; ${state}.${waiting}`;
}
