// Makes up what happens in a random round, one scenario step at a time.
import { ENUMS } from "../../../games/scpsl/enums.js";
import { serLibrary } from "../../../games/scpsl/ser.js";
import type { EventField, GameEvent } from "../../../runtime/declare/event.js";
import { isA } from "../../../runtime/declare/types.js";
import { Dice } from "../../../runtime/engine/dice.js";
import type { LinkedSection } from "../../../runtime/engine/linked-section.js";
import type { CommandTrigger } from "../../../runtime/engine/module.js";
import type { Player } from "../../../runtime/values/value.js";
import { seededRandom } from "../../random.js";
import type { Sim } from "../../sim.js";

/** A step as it is written in a scenario. */
export type StepData = Readonly<Record<string, unknown>>;

const ROLES =
  "ClassD ClassD Scientist FacilityGuard NtfCaptain ChaosRifleman Scp173 Scp049 Scp0492 Scp096 Scp106 Scp939 Scp079 Tutorial Spectator".split(
    " ",
  );
const ITEMS = "Medkit Coin Coin Adrenaline Painkillers SCP500 GunCOM15 GunA7 Radio KeycardO5 GrenadeHE".split(" ");
const ROOMS = ENUMS.RoomName.filter((name) => name !== "Unnamed");
const WAITS = "100ms 1s 1s 2s 5s 10s 30s 1m".split(" ");
const WORDS = ["1", "5", "20", "0", "-3", "2.5", "1000", "hello", "true", "10s", '"two words"', "ClassD"];
/** The world fires these by itself, in their proper place, so making them up would only show what cannot happen. */
const OF_THE_WORLD =
  /^(Joined|Left|Hurt(ing)?|Dying|Death|Chang(ed|ing)Role|Spawn(ed|ing)|Round(Start|End)(ed|ing)|RoundRestarted|WaitingForPlayers|MapGenerated|CRole\w+)$/;

export class Director {
  private readonly dice: Dice;
  private readonly sections: readonly LinkedSection[];
  private joined = 0;

  constructor(
    private readonly sim: Sim,
    seed: number,
    /** Names of the sections that others start, and hand what they need. */
    private readonly called: ReadonlySet<string>,
  ) {
    this.dice = new Dice(seededRandom(seed));
    this.sections = sim.runtime.env.scripts.sections;
  }

  *round(mostPlayers: number): Generator<StepData> {
    for (let count = this.dice.whole(Math.min(1, mostPlayers), mostPlayers); count > 0; count--) yield this.join();
    if (this.dice.chance(0.2)) yield* this.startSomething();
    yield { round: "start" };
    for (let count = 40 + this.sections.length; count > 0; count--) {
      if (this.dice.chance(0.15)) yield { force: { chance: this.dice.chance(0.5) } };
      yield* this.dice.chance(0.5) ? this.startSomething() : this.play(mostPlayers);
    }
    yield { wait: this.dice.chance(0.1) ? "20m" : "2m" };
    if (this.dice.chance(0.3))
      yield* [{ round: "end" }, { wait: "10s" }, { round: "restart" }, { round: "start" }, { wait: "10s" }];
  }

  private pick<T>(items: readonly T[]): T {
    return this.dice.pick(items) as T;
  }

  private get living(): Player[] {
    return this.sim.players.filter(({ team, isNpc }) => team !== "Dead" && !isNpc);
  }

  private get people(): Player[] {
    return this.sim.players.filter(({ isNpc }) => !isNpc);
  }

  private get commands(): CommandTrigger[] {
    return this.sections.flatMap(({ trigger }) => (trigger.kind === "command" ? trigger : []));
  }

  private join(): StepData {
    const ranks = this.commands.flatMap(({ neededRank = ["admin"] }) => neededRank);
    const permissions = this.commands.flatMap(({ neededPermission = [] }) => neededPermission);
    const isStaff = ranks.length + permissions.length > 0 && this.dice.chance(0.6);
    return { join: { player: `p${++this.joined}`, ...(isStaff && { rank: this.dice.pick(ranks), permissions }) } };
  }

  private *play(mostPlayers: number): Generator<StepData> {
    const [someone, player, other] = [this.people, this.living, this.living].map(
      (players) => this.dice.pick(players)?.name,
    );
    const draw = this.dice.real(0, 1);
    if (draw < 0.3) yield { wait: this.pick(WAITS) };
    else if (draw < 0.36 || !someone) yield this.people.length < mostPlayers ? this.join() : { wait: "1s" };
    else if (draw < 0.42) yield { leave: someone };
    else if (draw < 0.57 || !player) yield { role: { player: someone, to: this.pick(ROLES) } };
    else if (draw < 0.8)
      yield {
        hurt: { player, attacker: this.dice.chance(0.7) ? other : undefined, amount: this.pick([5, 35, 60, 5000]) },
      };
    else if (draw < 0.88) yield* this.useItem(this.pick(ITEMS));
    else if (draw < 0.96) yield { teleport: { player, to: this.pick(ROOMS) } };
    else yield { set: { player, [this.pick(["isTransmitting", "isSpeaking"])]: this.dice.chance(0.5) } };
  }

  private *useItem(item: string | number): Generator<StepData, string | undefined> {
    const player = this.dice.pick(this.living.filter(({ team, inventory }) => team !== "SCPs" && inventory.length < 8));
    if (!player) return undefined;
    yield { give: { player: player.name, item } };
    if (player.heldItem && this.dice.chance(0.7)) yield { use: player.name };
    return player.name;
  }

  private *startSomething(): Generator<StepData> {
    const section = this.dice.pick(this.sections);
    const player = this.dice.pick(this.people)?.name;
    if (!section) return;
    const { trigger, name } = section;
    if (trigger.kind === "command") yield* this.command(trigger, player);
    else if (trigger.kind === "item") {
      const holder = yield* this.useItem(trigger.id);
      if (holder) yield* this.event(trigger.event, holder);
    } else if (trigger.kind === "event" || trigger.kind === "hook") yield* this.event(trigger.event);
    else if (trigger.kind === "callback")
      yield* this.event(this.dice.pick(this.sim.runtime.env.events.eventsOf(section)));
    else if (!this.called.has(name) && trigger.kind !== "function" && (player || trigger.kind === "manual")) {
      yield {
        run: {
          name: trigger.kind === "action" ? trigger.id : name,
          player: trigger.kind === "manual" && this.dice.chance(0.4) ? undefined : player,
        },
      };
    }
  }

  private *command(
    { name, availableFor, arguments: names }: CommandTrigger,
    player: string | undefined,
  ): Generator<StepData> {
    const fromConsole = availableFor.includes("Server") && (availableFor.length === 1 || this.dice.chance(0.3));
    const required = names.filter((each) => !each.endsWith("?")).length;
    const words = names
      .slice(0, this.dice.whole(required, names.length))
      .map(() => (this.dice.chance(0.3) && this.dice.pick(this.people)?.name) || this.pick(WORDS));
    if (fromConsole || player)
      yield { command: { player: fromConsole ? undefined : player, line: [name, ...words].join(" ") } };
  }

  private *event(name: string | undefined, about = this.dice.pick(this.living)?.name): Generator<StepData> {
    if (name === undefined || OF_THE_WORLD.test(name) || !about) return;
    const event: GameEvent = this.sim.runtime.env.events.event(name);
    const ownRole = ENUMS.RoleTypeId.find((role) => role === event.group);
    if (ownRole) yield { role: { player: about, to: ownRole } };
    if (/Coin$/.test(name)) return void (yield* this.useItem("Coin"));
    const fields = event.fields.filter(
      (field) => field.name !== "isAllowed" && field.name !== "name" && !(field.optional && this.dice.chance(0.4)),
    );
    yield { event: { name, ...Object.fromEntries(fields.map((field) => [field.name, this.valueFor(field, about)])) } };
  }

  /** What is left undefined gets the scenario's default. */
  private valueFor({ name, type, optional }: EventField, about: string): unknown {
    if (type === "player") return name === "player" ? about : this.dice.pick(this.people)?.name;
    if (type === "bool") return this.dice.chance(0.5);
    if (type === "number") return this.pick([0, 1, 2, 10, 100]);
    if (type === "text") return this.pick(["", "hello", "5"]) || undefined;
    if (type === "enum:RoleTypeId") return this.pick(ROLES);
    if (type === "ref:Room") return this.pick(ROOMS);
    if (type === "ref:Item" && optional) return this.pick(ITEMS);
    return isA(type, "text") ? this.dice.pick(serLibrary.enums.get(type.slice("enum:".length)) ?? []) : undefined;
  }
}
