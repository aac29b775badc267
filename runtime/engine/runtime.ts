import type { ClusterConfig } from "../cluster/config.js";
import type { PrimitiveEngine } from "../cluster/engine.js";
import type { EventPayload } from "../declare/event.js";
import type { Declared, Game } from "../declare/game.js";
import { declaredIn } from "../declare/game.js";
import type { Library } from "../declare/library.js";
import { ScriptError } from "../errors.js";
import type { Host, Problem } from "../host.js";
import { LIMITS } from "../limits.js";
import { suggest } from "../nearest.js";
import type { Player, Value } from "../values/value.js";
import { Clock } from "./clock.js";
import { Commands, type CommandCall, type CommandResult } from "./commands.js";
import { Dice } from "./dice.js";
import type { Env } from "./env.js";
import { Events } from "./events.js";
import { Globals } from "./globals.js";
import type { LinkedSection } from "./linked-section.js";
import { link } from "./linker.js";
import type { CompiledModule } from "./module.js";
import { driveInRealTime } from "./real-time.js";
import type { Run } from "./run.js";
import { Scheduler } from "./scheduler.js";
import { Scripts } from "./scripts.js";
import { startByHand } from "./start.js";

export interface RuntimeOptions {
  /** The methods, events and policies that scripts can use. */
  readonly library: Library;
  /** Only the functions that the loaded scripts use are needed. */
  readonly host?: Partial<Host>;
  /** Ticks a second: 60 by default. */
  readonly tickRate?: number;
  /** The loop passes and calls that a run may take between two waits. */
  readonly budget?: number;
  /** MEROptimizer's settings, for `primitives`. */
  readonly clustering?: Partial<ClusterConfig>;
  /** The class behind `primitives`. It is handed in, so that a program without it need not hold its code. */
  readonly PrimitiveEngine?: typeof PrimitiveEngine;
  /** Declarations of the methods and actions that other plugins add. */
  readonly methods?: readonly Declared[];
  /** A game of your own, from `defineGame`. */
  readonly game?: Game;
}

export interface StartOptions {
  /** `@sender` in SER, `Player` in UCI, and the player that ChatGames actions are for. */
  readonly player?: Player;
  /** Variables or placeholders. */
  readonly with?: Readonly<Record<string, Value | readonly Value[]>>;
}

/** It may be left out if nothing in it is required. */
type PayloadArgument<Payload> = Record<never, never> extends Payload ? [payload?: Payload] : [payload: Payload];

/** `Payloads` has the payload of each event that `emit` takes. */
export class Runtime<Payloads = Record<string, EventPayload>> {
  readonly env: Env;
  /** For each file, the lines that have run. Only modules compiled with `coverage` add to it. */
  readonly coverage = new Map<string, Set<number>>();
  private readonly clustering: RuntimeOptions["clustering"];
  private readonly Engine: RuntimeOptions["PrimitiveEngine"];
  private engine: PrimitiveEngine | undefined = undefined;
  private readonly onHostError = (error: unknown): void => this.env.scheduler.fail(error);
  private readonly replace = (next: CompiledModule): void => {
    if (this.coverage.has(next.file)) this.load(next);
  };

  constructor(options: RuntimeOptions) {
    const { host = {}, tickRate = 60, budget = LIMITS.steps, clustering } = options;
    if (!(tickRate > 0 && tickRate < Infinity)) throw new RangeError("tickRate must be a number above 0.");
    if (!(budget >= 1)) throw new RangeError("budget must be 1 or more.");
    this.clustering = clustering;
    this.Engine = options.PrimitiveEngine;
    const library = options.library.with(declaredIn(options));
    const clock = new Clock(tickRate);
    const scheduler = new Scheduler(clock, Math.min(budget, Number.MAX_SAFE_INTEGER), (problem) =>
      report(host, problem),
    );
    const events = new Events(scheduler, library);
    const commands = new Commands();
    this.env = {
      host: host as Host,
      clock,
      scheduler,
      events,
      commands,
      library,
      scripts: new Scripts(scheduler, events, commands, library.policies.items),
      globals: new Globals(library.playerVariables),
      dice: new Dice(() => (host.random ? host.random() : Math.random())),
      roundState: [],
    };
  }

  /** The clustering engine. From its first use on, it is part of each tick. */
  get primitives(): PrimitiveEngine {
    const { host, library } = this.env;
    if (!this.Engine) throw new TypeError("To stream primitives, pass createRuntime the PrimitiveEngine of serc/core.");
    return (this.engine ??= new this.Engine(host, this.clustering, library.policies.sight, this.onHostError));
  }

  /** Milliseconds of ticks so far. */
  get time(): number {
    return this.env.clock.ms;
  }

  /** No run is asleep and no timer is awaited. */
  get isIdle(): boolean {
    return this.env.scheduler.sleeping === 0 && this.env.clock.foregroundTimers === 0;
  }

  /**
   * Loads all of the modules, or none if it throws a `LinkError`.
   * One from the same file as a loaded one replaces it, and the old one's runs stop.
   */
  load(modules: CompiledModule | readonly CompiledModule[]): void {
    const list: readonly CompiledModule[] = Array.isArray(modules) ? modules : [modules];
    const covered = list.map(() => new Set<number>());
    this.env.scripts.add(list.map((module, index) => link(module, this.env, covered[index])));
    list.forEach(({ file }, index) => this.coverage.set(file, covered[index]));
    for (const { replacers } of list) replacers?.add(this.replace);
  }

  /** Takes a module, its name or its file. False if it was not loaded. */
  unload(module: CompiledModule | string): boolean {
    const wanted = typeof module === "string" ? module : module.file;
    const { scripts } = this.env;
    const files = scripts.modules
      .filter(({ file, name }) => file === wanted || name === wanted)
      .map(({ file }) => file);
    for (const file of files) {
      scripts.remove(file);
      this.coverage.delete(file);
    }
    return files.length > 0;
  }

  /** Fires an event. False if a script cancelled it. UCI handlers may also change the payload's settable fields. */
  emit<Name extends keyof Payloads & string>(event: Name, ...[payload]: PayloadArgument<Payloads[Name]>): boolean;
  emit(event: string, payload: unknown = {}): boolean {
    return this.env.events.emit(event, payload as EventPayload);
  }

  /** Starts every script whose OnCustomTrigger flag has this name. False if none has. */
  trigger(name: string, options: StartOptions = {}): boolean {
    const sections = this.env.scripts.triggered(name);
    for (const section of sections) startByHand(section, options, this.env);
    return sections.length > 0;
  }

  /** Runs a script's custom command. */
  command(line: string, call: CommandCall = {}): CommandResult {
    return this.env.commands.execute(line, call, this.env);
  }

  /** Starts a SER script, a UCI action by name or id, or a ChatGames set as `file:key.path`. */
  start(name: string | LinkedSection, options: StartOptions = {}): Run {
    return startByHand(typeof name === "string" ? this.find(name) : name, options, this.env);
  }

  /** The section that `start` would start. Throws a `ScriptError` if there is none. */
  find(name: string): LinkedSection {
    const { scripts } = this.env;
    const section = scripts.script(name) ?? scripts.function(name) ?? scripts.action(name) ?? scripts.set(name);
    if (section) return section;
    const names = scripts.sections.filter(({ trigger }) => trigger.kind !== "callback").map((each) => each.name);
    throw new ScriptError(`No script, action or set called ${name} is loaded. ${suggest(name, names)}`.trim());
  }

  /** Fires the timers and wakes the runs that are due one tick from now. */
  tick(): void {
    const { clock, scheduler } = this.env;
    if (scheduler.isInRun) throw new Error("The runtime cannot be ticked from inside a script's run.");
    clock.advance(this.onHostError);
    scheduler.wake();
    if (this.engine !== undefined) this.stream(this.engine);
  }

  private stream(engine: PrimitiveEngine): void {
    try {
      engine.update(true);
    } catch (error) {
      this.onHostError(error);
    }
  }

  /** Ticks until `ms` have passed. */
  advance(ms: number): void {
    if (!(Number.isFinite(ms) && ms >= 0)) throw new RangeError("advance takes a number of milliseconds, 0 or more.");
    for (let left = this.env.clock.ticksIn(ms); left > 0; left--) this.tick();
  }

  /** Ticks at the tick rate until the returned function is called. */
  runInRealTime(): () => void {
    return driveInRealTime(this.env.clock.tickRate, () => this.tick());
  }

  /** A round restart: stops every run and timer, and clears globals, player data, cooldowns, added handlers and primitives. */
  reset(): void {
    const { scripts, scheduler, clock, globals, events, roundState } = this.env;
    for (const section of scripts.sections) scheduler.stopSection(section);
    this.engine?.clear();
    clock.cancelAll();
    globals.reset();
    events.reset();
    roundState.length = 0;
  }
}

function report(host: Partial<Host>, problem: Problem): void {
  try {
    if (host.report) return host.report(problem);
  } catch {
    // A host that cannot take a report must not stop the scheduler; the console gets it instead.
  }
  const place = problem.file === undefined ? "" : `${problem.file}:${problem.line}: `;
  console.error(`${place}${problem.kind}: ${problem.text}`, ...(problem.cause === undefined ? [] : [problem.cause]));
}
