import type { AnyEvent } from "../games/index.js";
import type { Damage } from "../games/scpsl/health/model.js";
import type { EventPayload } from "../runtime/declare/event.js";
import type { CommandCall, CommandResult } from "../runtime/engine/commands.js";
import type { Forced } from "../runtime/engine/dice.js";
import { Dice } from "../runtime/engine/dice.js";
import type { CompiledModule } from "../runtime/engine/module.js";
import type { Runtime, StartOptions } from "../runtime/engine/runtime.js";
import type { Host } from "../runtime/host.js";
import type { Player } from "../runtime/values/value.js";
import { Bots } from "./bots/bots.js";
import type { Vocabulary } from "./bots/typing.js";
import { commandsOf, staffRights } from "./bots/typing.js";
import type { SimOptions } from "./options.js";
import { runCommand } from "./scpsl/commands/host.js";
import { Requests } from "./scpsl/http/host.js";
import type { JoinOptions } from "./scpsl/players/join-options.js";
import { Roster } from "./scpsl/players/roster.js";
import { Rounds } from "./scpsl/round/host.js";
import type { TraceKind } from "./trace-kinds.js";
import type { RecordOf, TraceRecord } from "./trace.js";
import { createWorld } from "./world/index.js";
import type { World } from "./world/world.js";

/** A simulated server. Time only moves in `advance`. */
export class Sim {
  readonly world: World;

  constructor(options: SimOptions = {}) {
    this.world = createWorld(options);
  }

  get runtime(): Runtime {
    return this.world.runtime;
  }

  /** Does to the world whatever a script can. */
  get host(): Host {
    return this.open.host;
  }

  get trace(): readonly TraceRecord[] {
    return this.world.trace.records;
  }

  /** The records of one kind, with that kind's fields. */
  records<Kind extends TraceKind>(kind: Kind): RecordOf<Kind>[] {
    return this.trace.filter((record): record is RecordOf<Kind> => record.kind === kind);
  }

  get players(): readonly Player[] {
    return this.world.players;
  }

  /** Virtual milliseconds so far. */
  get time(): number {
    return this.world.time;
  }

  /** The world, once `WaitingForPlayers` has fired. */
  private get open(): World {
    this.world.part(Rounds).openLobby();
    return this.world;
  }

  load(modules: CompiledModule | readonly CompiledModule[]): void {
    this.runtime.load(modules);
  }

  unload(module: CompiledModule | string): boolean {
    return this.runtime.unload(module);
  }

  join(name: string, options: JoinOptions = {}): Player {
    return this.open.part(Roster).join(name, options);
  }

  leave(player: Player): void {
    this.open.part(Roster).leave(player);
  }

  startRound(): void {
    this.host.startRound();
  }

  endRound(): void {
    this.host.endRound();
  }

  restartRound(): void {
    this.host.restartRound();
  }

  /** From now on the players play by themselves as time passes, and rounds end and restart. `vocabulary` gives them words for commands. */
  startBots(vocabulary?: Vocabulary): void {
    this.open.part(Bots).start(vocabulary);
  }

  stopBots(): void {
    this.open.part(Bots).stop();
  }

  /** Joins Player1, Player2 and so on. With `hasStaff`, the first may use the scripts' commands for staff. */
  fill(count: number, hasStaff = false): void {
    const rights = (): JoinOptions =>
      staffRights(
        commandsOf(this.world).map(({ trigger }) => trigger),
        new Dice(() => 0),
      );
    for (let number = 1; number <= count; number++)
      this.join(`Player${number}`, number === 1 && hasStaff ? rights() : {});
  }

  advance(ms: number): void {
    this.open.runtime.advance(ms);
  }

  /** Like `advance`, but while a real request is under way it lets virtual time pass no faster than real time. */
  async advanceWithNetwork(ms: number, until: () => boolean = () => false): Promise<void> {
    const { runtime } = this.open;
    const requests = this.world.part(Requests);
    const { clock } = runtime.env;
    for (let left = clock.ticksIn(ms); left > 0 && !(requests.inFlight === 0 && until()); left--) {
      if (requests.inFlight > 0) await new Promise((resume) => setTimeout(resume, clock.msOf(1)));
      runtime.tick();
    }
  }

  /** Without a `sender`, it comes from the server console. A refusal is also a `reply` in the trace. */
  command(line: string, call: CommandCall = {}): CommandResult {
    return runCommand(this.open, line, call);
  }

  /** Starts a SER script, a UCI action by name or id, or a ChatGames set as `file:key.path`. */
  start(name: string, options?: StartOptions): void {
    this.open.runtime.start(name, options);
  }

  hurt(player: Player, damage: Damage): void {
    this.host.damage(player, damage);
  }

  /** Fires an event for the scripts alone: the world does not change. False if one cancelled it. */
  emit<Name extends keyof AnyEvent>(event: Name, payload?: AnyEvent[Name]): boolean {
    return this.open.emit(event, payload as EventPayload | undefined);
  }

  /** Fixes the next draw of `chance`, `Random`, a coin or `Take`. */
  force(forced: Forced): void {
    this.runtime.env.dice.force(forced);
  }
}

export function createSim(options?: SimOptions): Sim {
  return new Sim(options);
}
