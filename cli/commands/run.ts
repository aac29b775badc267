import { isScenario } from "../../files/names.js";
import { LinkedSection } from "../../runtime/engine/linked-section.js";
import { plural, showDuration } from "../../runtime/values/show.js";
import type { SimOptions } from "../../sim/options.js";
import { createSim, Sim } from "../../sim/sim.js";
import { Timeline } from "../../sim/timeline/timeline.js";
import type { Loaded, WorldOptions } from "../modules.js";
import { loadModules, simOptions } from "../modules.js";
import { printFailures } from "../output/failures.js";
import { err, json, out, safe } from "../output/terminal.js";
import { timelineLine } from "../output/timeline.js";
import type { SourceOptions } from "../project.js";
import { declaredMethods } from "../project.js";

export interface RunOptions extends SourceOptions, WorldOptions {
  readonly players: number;
  /** Milliseconds. */
  readonly for?: number;
  readonly format: string;
  readonly bots?: boolean;
  readonly verbose?: boolean;
}

const DEFAULT_MS = 600_000;
/** With bots, a run lasts until its round has ended, or this long. */
const LONGEST_ROUND_MS = 45 * 60_000;

/** Events that only a start, a join or a command brings about. A handler for any other may still get its turn later. */
const OPENING_EVENTS = new Set(["MapGenerated", "WaitingForPlayers", "Joined", "RoundStarting", "RoundStarted"]);

export async function run(paths: readonly string[], options: RunOptions): Promise<number> {
  const isScenarioRun = paths.length === 1 && isScenario(paths[0]);
  let [errors, restarts] = [0, 0];
  // In a scenario without bots, all that happens is something that its author asked for.
  let showsAll = options.verbose === true;
  const timeline = new Timeline(({ record, matters }) => {
    if (matters || showsAll) out.line(timelineLine(record));
  });
  const settings: SimOptions = {
    ...simOptions(options),
    onRecord(record) {
      if (record.kind === "error") errors++;
      if (record.kind === "round" && record.state === "restarted") restarts++;
      if (options.format === "json") out.line(json(record));
      else timeline.add(record);
    },
  };

  if (isScenarioRun) {
    const { runScenario } = await import("../../sim/node/scenario.js");
    const { failures } = await runScenario(paths[0], {
      ...settings,
      methods: await declaredMethods(options),
      bots: options.bots,
      load(sim, modules, hasBots) {
        showsAll ||= !hasBots;
        timeline.load(sim, modules);
      },
    });
    timeline.flush();
    out.flush();
    printFailures(failures, err);
    return failures.length > 0 ? 1 : 0;
  }

  const loaded = await loadModules(paths, options, options.bots);
  if (!loaded) return 1;
  const sim = createSim({ ...settings, methods: loaded.methods });
  timeline.load(sim, loaded.modules);
  begin(sim, loaded, options);
  const listens = sim.runtime.env.scripts.sections.some(mayRunLater);
  if (!options.bots) await sim.advanceWithNetwork(options.for ?? DEFAULT_MS, () => !listens && sim.runtime.isIdle);
  else await sim.advanceWithNetwork(options.for ?? LONGEST_ROUND_MS, () => options.for === undefined && restarts > 0);
  timeline.flush();
  out.flush();
  if (options.format !== "json") printEnding(sim, timeline, errors, options.bots === true);
  return errors > 0 ? 1 : 0;
}

function begin(sim: Sim, { modules, named, vocabulary }: Loaded, { players, bots }: RunOptions): void {
  sim.fill(players, bots);
  if (bots) sim.startBots(vocabulary);
  // ChatGames knows nothing of rounds.
  if (bots || modules.some(({ language }) => language !== "chatgames")) sim.startRound();
  const namedFiles = new Set(named.map(({ file }) => file));
  for (const section of sim.runtime.env.scripts.sections.filter(({ module }) => namedFiles.has(module.file))) {
    const { kind } = section.trigger;
    if (kind === "manual") sim.runtime.start(section);
    if (kind === "action" || kind === "set") sim.runtime.start(section, { player: sim.players[0] });
  }
}

function mayRunLater({ trigger }: LinkedSection): boolean {
  return trigger.kind === "callback" || (trigger.kind === "event" && !OPENING_EVENTS.has(trigger.event));
}

function printEnding({ runtime, time }: Sim, timeline: Timeline, errors: number, hadBots: boolean): void {
  const isWaiting = hadBots ? runtime.env.scheduler.sleeping > 0 : !runtime.isIdle;
  const state = isWaiting
    ? "; some scripts are still waiting (--for sets the time)"
    : hadBots
      ? ""
      : "; nothing is left to run";
  err.line(
    `Played ${showDuration(time)} of virtual time${errors > 0 ? `, with ${plural(errors, "error")}` : ""}${state}.`,
  );
  const idle = timeline.neverRan(hadBots);
  if (idle.length === 0) return;
  err.line("These never ran ('serc explore' tries them all):");
  for (const { source, advice } of idle) err.line(`  ${err.paint("bold", safe(source))} ${safe(advice)}`);
}
