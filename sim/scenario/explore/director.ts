// Makes up what happens next in a round, one move at a time.

import { Dice } from "../../../runtime/engine/dice.js";
import type { CommandTrigger } from "../../../runtime/engine/module.js";
import type { Vocabulary } from "../../bots/typing.js";
import { commandLine } from "../../bots/typing.js";
import { Votes } from "../../scpsl/votes/host.js";
import { Sim } from "../../sim.js";
import { Cast } from "./cast.js";
import { Choices, NOWHERE, ROOMS } from "./choices.js";
import type { Move, StepData } from "./round.js";

const WAITS = "100ms 1s 1s 2s 5s 10s 10s 20s 1m".split(" ");

/** What the search knows of the scripts, and wants of a round. */
export interface Brief {
  readonly mostPlayers: number;
  readonly tested: Vocabulary;
  /** By file. */
  readonly mentioned: ReadonlyMap<string, readonly string[]>;
  /** The names of the sections that others start, and hand what they need. */
  readonly called: ReadonlySet<string>;
  /** The file that the round is mostly about. */
  readonly focus: string | undefined;
  readonly mayWaitLong: boolean;
}

export class Director {
  private readonly choose: Choices;
  private readonly cast: Cast;

  constructor(
    private readonly sim: Sim,
    private readonly dice: Dice,
    private readonly brief: Brief,
  ) {
    this.choose = new Choices(dice);
    this.choose.mentioned = brief.mentioned.get(brief.focus ?? "") ?? [];
    this.cast = new Cast(sim, this.choose, brief.mostPlayers);
  }

  *opening(): Generator<Move> {
    const { dice, brief, cast } = this;
    const sharedRole = dice.chance(0.3) ? this.choose.role() : undefined;
    const count = Math.min(
      brief.mostPlayers,
      sharedRole ? dice.whole(3, 6) : this.choose.pick([1, 2, 2, 3, 4, dice.whole(1, brief.mostPlayers), Infinity]),
    );
    for (let joined = 0; joined < count; joined++) yield cast.join(sharedRole);
    if (dice.chance(0.35)) for (let left = dice.whole(1, 3); left > 0; left--) yield this.startSomething();
    if (dice.chance(0.3)) yield [this.force()];
    yield [{ round: "start" }];
  }

  next(): Move {
    const { dice } = this;
    const { options } = this.sim.world.part(Votes);
    if (options.length > 0 && dice.chance(0.6)) return this.vote(options);
    const move = dice.chance(0.5) ? this.startSomething() : this.play();
    return dice.chance(0.2) ? [this.force(), ...move] : move;
  }

  /** Lets what is waiting finish. */
  closing(): Move {
    const { scripts } = this.sim.runtime.env;
    const isAsleep = scripts.sections.some(({ module, sleeper }) => module.file === this.brief.focus && sleeper);
    if (!this.brief.mayWaitLong) return [{ wait: isAsleep ? this.choose.pick(["10s", "10s", "90s"]) : "2s" }];
    const waits = isAsleep ? ["10s", "40s", "2m"] : ["2s", "10s"];
    return [{ wait: this.dice.chance(isAsleep ? 0.1 : 0.005) ? "20m" : this.choose.pick(waits) }];
  }

  private force(): StepData {
    const { dice } = this;
    return { force: { chance: Array.from({ length: dice.whole(1, 3) }, () => dice.chance(0.6)) } };
  }

  private vote(options: readonly string[]): Move {
    const voters = this.dice.sample(this.cast.people, this.dice.whole(0, 2));
    return [
      ...voters.map(({ name }) => ({ vote: { player: name, option: this.choose.pick(options) } })),
      { wait: "31s" },
    ];
  }

  private play(): Move {
    const { cast, choose, dice, sim } = this;
    const player = cast.actor();
    const wait = (): Move => [{ wait: choose.pick(WAITS) }];
    if (!player) return cast.people.length < this.brief.mostPlayers ? cast.join() : wait();
    const moves: readonly (readonly [weight: number, move: () => Move])[] = [
      [26, wait],
      [3, () => this.closing()],
      [4, () => (cast.people.length < this.brief.mostPlayers ? cast.join() : wait())],
      [6, () => [{ leave: dice.chance(0.5) ? player : choose.pick(cast.people).name }]],
      [1, () => cast.people.map(({ name }) => ({ leave: name }))],
      [12, () => [{ role: { player: dice.chance(0.6) ? player : choose.pick(cast.people).name, to: choose.role() } }]],
      [18, () => cast.fight(player)],
      [4, () => cast.massacre()],
      [8, () => cast.useItem(player, choose.item())],
      [6, () => [{ teleport: { player, to: dice.chance(0.2) ? NOWHERE : choose.among(ROOMS) } }]],
      [6, () => cast.toggle(player)],
      [9, () => cast.useFacility(player, choose.pick(["Door", "Generator", "Scp914", "Warhead", "Escape"]))],
      [3, () => [{ round: { lobby: "start", inProgress: "end", ended: "restart" }[sim.host.round().phase] }]],
      [this.brief.mayWaitLong ? 0.15 : 0, () => [{ bots: true }, { wait: "5m" }, { bots: false }]],
    ];
    let left = dice.real(
      0,
      moves.reduce((sum, [weight]) => sum + weight, 0),
    );
    for (const [weight, move] of moves) {
      left -= weight;
      if (left <= 0) return move();
    }
    return wait();
  }

  private startSomething(): Move {
    const { dice, brief, cast } = this;
    const all = this.sim.runtime.env.scripts.sections;
    const focused = all.filter(({ module }) => module.file === brief.focus);
    const section = dice.pick(focused.length > 0 && dice.chance(0.75) ? focused : all);
    if (!section) return [];
    const { trigger, name } = section;
    const player = cast.actor();
    if (trigger.kind === "command") return this.command(trigger, name, player);
    if (trigger.kind === "event" || trigger.kind === "hook") return this.event(trigger.event, player);
    if (trigger.kind === "callback")
      return this.event(dice.pick(this.sim.runtime.env.events.eventsOf(section)), player);
    if (trigger.kind === "item")
      return player ? [...cast.useItem(player, trigger.id), ...this.event(trigger.event, player)] : [];
    if (brief.called.has(name) || !(player || trigger.kind === "manual")) return [];
    const parameters = trigger.kind === "function" ? trigger.parameters : [];
    if (parameters.some((each) => !"$@".includes(each[0]))) return [];
    const given = Object.fromEntries(parameters.map((each) => [each, each[0] === "@" ? player : this.choose.number()]));
    const isByConsole = trigger.kind === "manual" && dice.chance(0.4);
    return [
      {
        run: {
          name: trigger.kind === "action" ? trigger.id : name,
          player: isByConsole ? undefined : player,
          with: parameters.length > 0 ? given : undefined,
        },
      },
    ];
  }

  private command(trigger: CommandTrigger, section: string, player: string | undefined): Move {
    const { dice, cast, brief } = this;
    const { availableFor } = trigger;
    const isByConsole = availableFor.includes("Server") && (availableFor.length === 1 || !player || dice.chance(0.3));
    const tested = Object.hasOwn(brief.tested, section) ? brief.tested[section] : [];
    const line = commandLine(trigger, dice, () =>
      this.choose.word(
        tested,
        cast.people.map(({ name }) => name),
      ),
    );
    return isByConsole || player ? [{ command: { player: isByConsole ? undefined : player, line } }] : [];
  }

  private event(name: string | undefined, player: string | undefined): Move {
    if (name === undefined || player === undefined) return [];
    const event = this.sim.runtime.env.events.event(name);
    return this.cast.bringAbout(event, player) ?? this.cast.makeUp(event, player);
  }
}
