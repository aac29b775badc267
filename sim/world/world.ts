import type { EventPayload } from "../../runtime/declare/event.js";
import type { Timer } from "../../runtime/engine/clock.js";
import type { Runtime } from "../../runtime/engine/runtime.js";
import type { Host } from "../../runtime/host.js";
import type { Player } from "../../runtime/values/value.js";
import type { SimOptions } from "../options.js";
import { seededRandom } from "../random.js";
import type { TraceFields, TraceKind } from "../trace-kinds.js";
import { Trace, type TraceRecord } from "../trace.js";

/** Scripts see things as read-only; the world owns them. */
export type Mutable<T> = { -readonly [Field in keyof T]: T[Field] };

/** What one part of the world tells the others. Unlike events, no script sees these and nothing cancels them. */
export interface Signals {
  /** A new map is needed: at the start, and on each restart. Every timer has been cancelled. */
  newMap: [];
  /** Scripts have loaded, and are about to hear of the new map. */
  lobby: [];
  /** The round has begun, and players are to be given their roles. */
  assignRoles: [];
  /** They have their roles. */
  roundStart: [];
  roundEnd: [];
  leave: [player: Player];
  /** The player's role has changed, by death or otherwise, and scripts have yet to hear of it. */
  roleChange: [player: Player, reason: string];
  move: [player: Player];
}

type Thing = { kind: string };

/** The state that the parts of the simulated server share, and their ways to reach scripts, the trace and each other. */
export class World {
  /** Filled in by `createWorld`, once every part has been made. */
  readonly host!: Host;
  readonly runtime!: Runtime;
  readonly trace: Trace;
  readonly random: () => number;
  /** Replaced whenever somebody joins or leaves. */
  players: readonly Player[] = [];
  /** The commands that the server itself has, by lower-case name. Each returns its answer. */
  readonly builtInCommands = new Map<string, (words: readonly string[], sender: Player | undefined) => string>();
  /**
   * For each kind of reference, a way to find or make one for an event that a scenario fires. `wanted` is what the
   * scenario wrote, such as a room's name or an item's type. An unusable one gives `undefined`.
   */
  readonly samples = new Map<string, (player: Player | undefined, wanted?: string) => Thing | undefined>();
  private readonly listeners: { [Name in keyof Signals]?: ((...args: Signals[Name]) => void)[] } = {};
  private readonly setters = new Map<string, (target: never, value: never, assign: () => void) => void>();
  private readonly parts = new Map<unknown, unknown>();

  constructor(readonly options: SimOptions) {
    this.trace = new Trace(options.onRecord);
    this.random = seededRandom(options.seed ?? 1);
  }

  /** The one instance of a part of the world, made on first use. */
  part<Part>(Kind: new (world: World) => Part): Part {
    if (!this.parts.has(Kind)) this.parts.set(Kind, new Kind(this));
    return this.parts.get(Kind) as Part;
  }

  /** Virtual milliseconds since the simulator began. */
  get time(): number {
    return this.runtime.time;
  }

  /** Fires a game event. False if a script cancelled it. */
  emit(event: string, payload: EventPayload = {}): boolean {
    return this.runtime.emit(event, payload);
  }

  /** Fields must be plain data: names, not players. */
  record<Kind extends TraceKind>(kind: Kind, fields?: TraceFields<Kind>): void {
    const source = this.runtime.env.scheduler.source ?? "server";
    this.trace.add({ time: Math.round(this.time) / 1000, kind, source, ...fields } as TraceRecord);
  }

  /** A round restart cancels it. `serc run` does not wait for a `background` one. */
  after(ms: number, action: () => void, options?: { background?: boolean }): Timer {
    return this.runtime.env.clock.after(ms, action, options);
  }

  on<Name extends keyof Signals>(signal: Name, listener: (...args: Signals[Name]) => void): void {
    (this.listeners[signal] ??= [] as never[]).push(listener as never);
  }

  signal<Name extends keyof Signals>(signal: Name, ...args: Signals[Name]): void {
    for (const listener of this.listeners[signal] ?? []) listener(...args);
  }

  /** Takes over `host.set` for one field, to fire events around it. `assign` stores the value and records that. */
  onSet<Target extends Thing, Field extends keyof Target & string>(
    kind: string,
    field: Field,
    setter: (target: Target, value: Target[Field], assign: () => void) => void,
  ): void {
    this.setters.set(`${kind}.${field}`, setter);
  }

  setterFor(target: Thing, field: string): ((target: never, value: never, assign: () => void) => void) | undefined {
    return this.setters.get(`${target.kind}.${field}`);
  }
}

export function names(players: readonly Player[]): string[] {
  return players.map(({ name }) => name);
}
