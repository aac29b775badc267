import type { Type } from "../../declare/types.js";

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
}

/** What a host passes when it fires an event: a value for each field. Lists are plain arrays. */
export type EventPayload = Record<string, unknown>;

class DeclaredEvent implements GameEvent {
  group = "";
  private parsed: readonly EventField[] | undefined;

  constructor(
    readonly name: string,
    readonly cancellable: boolean,
    private readonly shape: string,
    readonly summary: string,
  ) {}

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
