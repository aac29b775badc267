import { link } from "../../runtime/engine/linker.js";
import type { CompiledModule } from "../../runtime/engine/module.js";
import { lineOf } from "../../runtime/engine/module.js";
import type { Player } from "../../runtime/values/value.js";
import type { Vocabulary } from "../bots/typing.js";
import type { JoinOptions } from "../scpsl/players/join-options.js";
import type { Sim } from "../sim.js";
import type { Snippet } from "./draft.js";

/** An expectation did not hold. The scenario goes on, so that one run shows them all. */
export class Unmet extends Error {
  constructor(
    problem: string,
    readonly details: readonly string[] = [],
  ) {
    super(problem);
  }
}

const MOST_SHOWN = 5;

/** The simulator, as a scenario's steps reach it. */
export class Stage {
  private readonly joined = new Map<string, Player>();
  private readonly stops: (() => void)[] = [];

  constructor(
    readonly sim: Sim,
    private readonly modules: ReadonlyMap<Snippet, CompiledModule>,
    readonly vocabulary: Vocabulary,
  ) {
    sim.world.on("newMap", () => this.stops.splice(0).forEach((stop) => stop()));
  }

  join(name: string, options: JoinOptions): void {
    this.joined.set(name, this.sim.join(name, options));
  }

  player(name: string): Player {
    const player = this.joined.get(name);
    if (!player?.isConnected) throw new Error(`${name} is no longer on the server.`);
    return player;
  }

  find(name: string): Player | undefined {
    return this.joined.get(name);
  }

  /** Where scripts are waiting, for a check that may have come too early. */
  get waiting(): string[] {
    const { scripts, scheduler } = this.sim.runtime.env;
    const places = scripts.sections.flatMap((section) =>
      scheduler.liveRuns(section, 100).map(({ place }) => `${section.module.file}:${lineOf(place)}`),
    );
    const distinct = [...new Set(places)];
    if (distinct.length === 0) return [];
    const more = distinct.length > MOST_SHOWN ? `, and ${distinct.length - MOST_SHOWN} more` : "";
    return [`waiting:  ${distinct.slice(0, MOST_SHOWN).join(", ")}${more}. Only a 'wait' step moves time.`];
  }

  /** Each player is a variable in it. A character that a variable's name cannot have becomes `_`. */
  run(snippet: Snippet): void {
    const { env } = this.sim.runtime;
    const [section] = link(this.modules.get(snippet) as CompiledModule, env).sections;
    if (section.trigger.kind !== "manual") throw new Error("A flag belongs in a script's file, not in a step.");
    const players = [...this.joined].map(([name, player]) => [
      `@${name.replace(/[^\p{L}\p{M}\p{N}_]/gu, "_")}`,
      player,
    ]);
    const run = env.scheduler.start(section, Object.fromEntries(players), { context: "BaseCommand" });
    if (run.state !== "over") this.stops.push(() => env.scheduler.stop(run));
  }
}
