import type { EventPayload, GameEvent } from "../declare/event.js";
import { eventVariables, notice } from "../declare/event.js";
import { Library } from "../declare/library.js";
import { isA } from "../declare/types.js";
import { suggest } from "../nearest.js";
import { Collection, type Value } from "../values/value.js";
import type { LinkedSection } from "./linked-section.js";
import type { Input } from "./module.js";
import type { Listener, Scheduler } from "./scheduler.js";

class Channel {
  /** Replaced, never changed, so that a handler can add or unload handlers. */
  listeners: readonly Listener[] = [];
  disabled = false;
  constructor(readonly event: GameEvent) {}
}

/** A list field of a payload, which a host may give as an array. */
export function listField(field: unknown): Collection | undefined {
  return Array.isArray(field) ? Collection.of(field) : ((field ?? undefined) as Collection | undefined);
}

/** Gives a listener the event's `ev` variables by name. */
export function byName(event: GameEvent): (payload: EventPayload) => Input {
  const variables = eventVariables(event);
  return (payload) => {
    const input: Record<string, Value | undefined> = {};
    for (const { name, type, path } of variables) {
      const field = path.reduce<unknown>((holder, key) => (holder as EventPayload | undefined)?.[key], payload);
      input[name] = isA(type, "collection") ? listField(field) : ((field ?? undefined) as Value | undefined);
    }
    return input;
  };
}

export class Events {
  private readonly channels = new Map<string, Channel>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly library: Library,
  ) {}

  private channel(name: string): Channel {
    return this.channels.get(name) ?? this.open(name);
  }

  private open(name: string): Channel {
    const { library } = this;
    const event = library.eventOrHook(name) ?? (library.isPartial ? notice(name, "") : undefined);
    if (!event) throw new TypeError(`There is no event called ${name}. ${suggest(name, [...library.events.keys()])}`);
    const channel = this.channels.get(event.name) ?? new Channel(event);
    this.channels.set(event.name, channel).set(name, channel);
    return channel;
  }

  event(name: string): GameEvent {
    return this.channel(name).event;
  }

  /** Runs the handlers, each up to its first wait. False if the event was cancelled. */
  emit(name: string, payload: EventPayload): boolean {
    const { listeners, disabled, event } = this.channel(name);
    if (disabled) return false;
    if (listeners.length === 0) return true;
    if (event.cancellable) payload.isAllowed ??= true;
    this.scheduler.dispatch(listeners, payload);
    return !event.cancellable || payload.isAllowed !== false;
  }

  /** The names of the events that the section listens to. */
  eventsOf(section: LinkedSection): string[] {
    const channels = [...new Set(this.channels.values())];
    return channels
      .filter(({ listeners }) => listeners.some((each) => each.section === section))
      .map(({ event }) => event.name);
  }

  listen(name: string, section: LinkedSection, adapt?: Listener["adapt"]): void {
    const channel = this.channel(name);
    channel.listeners = [...channel.listeners, { section, adapt }];
  }

  remove(unwanted: (section: LinkedSection) => boolean): void {
    for (const channel of this.channels.values()) {
      channel.listeners = channel.listeners.filter(({ section }) => !unwanted(section));
    }
  }

  /** Whether that changed anything. */
  setDisabled(name: string, disabled: boolean): boolean {
    const channel = this.channel(name);
    const changed = channel.disabled !== disabled;
    channel.disabled = disabled;
    return changed;
  }

  /** Forgets what scripts did to events during the round. */
  reset(): void {
    this.remove((section) => section.trigger.kind === "callback");
    for (const channel of this.channels.values()) channel.disabled = false;
  }
}
