import { prefixFor, type Type } from "./types.js";

export interface EventField {
  /** The key in the event's payload. SER sees `player` as `@evPlayer`, UCI as `Player`. */
  readonly name: string;
  readonly type: Type;
  /** The game may leave it out. */
  readonly optional: boolean;
  /** A UCI handler can change it. */
  readonly settable: boolean;
}

export interface GameEvent {
  readonly name: string;
  readonly group: string;
  readonly cancellable: boolean;
  readonly summary: string;
  readonly fields: readonly EventField[];
  /** A second name that scripts may use for it. */
  readonly alias?: string;
  /** The SER flag that listens to it, where that is not `OnEvent`. */
  readonly flag?: string;
  /** Its name after that flag, where another event has that name already. */
  readonly nameInFlag?: string;
  /** Only its flag can listen to it. A host fires it like any other. */
  readonly isHook?: boolean;
  /** What it supplies to SER besides a variable for each field. */
  readonly moreVariables?: readonly EventVariable[];
}

/** A SER variable that an event supplies. */
export interface EventVariable {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  /** Where the payload holds it. */
  readonly path: readonly string[];
  /** Set when only the published specification has it: what works on a real server. */
  readonly portable?: string;
}

/** What a host passes when it fires an event: a value for each field. Lists are plain arrays. */
export type EventPayload = Record<string, unknown>;

export class DeclaredEvent implements GameEvent {
  group = "";
  private parsed: readonly EventField[] | undefined;

  constructor(
    readonly name: string,
    readonly cancellable: boolean,
    private readonly shape: string,
    readonly summary: string,
  ) {}

  with(traits: Pick<GameEvent, "alias" | "flag" | "nameInFlag" | "isHook" | "moreVariables">): this {
    return Object.assign(this, traits);
  }

  // Parsed on first use: a check looks at a handful of the events.
  get fields(): readonly EventField[] {
    return (this.parsed ??= `${this.shape} ${this.cancellable ? "isAllowed=:bool" : ""}`
      .split(" ")
      .filter(Boolean)
      .map((field) => {
        const [, name, optional, settable, type = "player"] = /^(\w+)(\??)(=?)(?::(.+))?$/.exec(field) as string[];
        return { name, type: type as Type, optional: optional !== "", settable: settable !== "" };
      }));
  }
}

/** `shape` lists the fields as `name:type`, with `?` after an optional name and `=` after a settable one. */
export function notice(name: string, shape: string, summary = ""): DeclaredEvent {
  return new DeclaredEvent(name, false, shape, summary);
}

/** An event that a script can prevent. It also has the field `isAllowed`. */
export function cancellable(name: string, shape: string, summary = ""): DeclaredEvent {
  return new DeclaredEvent(name, true, shape, summary);
}

export function group(name: string, events: DeclaredEvent[]): readonly GameEvent[] {
  for (const event of events) event.group = name;
  return events;
}

export function fieldVariable({ name, type, optional }: EventField): EventVariable {
  return { name: `${prefixFor(type)}ev${name[0].toUpperCase()}${name.slice(1)}`, type, optional, path: [name] };
}

export function eventVariables({ fields, moreVariables = [] }: GameEvent): EventVariable[] {
  return [...fields.map(fieldVariable), ...moreVariables];
}
