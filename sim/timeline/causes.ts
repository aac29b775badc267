// What starts a section, in a server owner's words.

import type { GameEvent } from "../../runtime/declare/event.js";
import type { Env } from "../../runtime/engine/env.js";
import type { CompiledModule, Input, SectionHeader } from "../../runtime/engine/module.js";
import type { WatchedRun } from "../observe.js";

function named(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { name, type, label } = value as Record<string, unknown>;
  return [label, name, type].find((each) => typeof each === "string");
}

function eventCause({ name, summary }: GameEvent, payload: Input): string {
  const [player, attacker] = [payload.player ?? payload["@evPlayer"], payload.attacker ?? payload["@evAttacker"]].map(
    named,
  );
  const things = ["item", "usableItem", "pickup", "door", "newRoom"].flatMap((field) => named(payload[field]) ?? []);
  const details = [...things, ...(attacker ? [`by ${attacker}`] : [])];
  const sentence = player && /^A player\b/.test(summary) ? summary.replace("A player", () => player) : summary;
  if (player && sentence === summary) details.unshift(player);
  return `${name}: ${sentence.replace(/\.$/, "")}${details.length > 0 ? ` (${details.join(", ")})` : ""}`;
}

/** `undefined` where the trace says it already, as for a command, or another script started it. */
export function causeOf({ header: { trigger }, input }: WatchedRun, { events, scheduler }: Env): string | undefined {
  if (trigger.kind === "event" || trigger.kind === "hook") return eventCause(events.event(trigger.event), input);
  if (trigger.kind === "item") return eventCause(events.event(trigger.event), input.event as Input);
  const [event] = trigger.kind === "callback" ? events.eventsOf(scheduler.run.section) : [];
  return event === undefined ? undefined : eventCause(events.event(event), input);
}

/** Why a section did not run, and how to make it. */
export function howToStart({ name, trigger }: SectionHeader, module: CompiledModule, hadBots: boolean): string {
  const orBots = hadBots ? "" : "Add --bots, or ";
  const step = (text: string): string => `${orBots ? `${orBots}use` : "Use"} the scenario step '${text}'.`;
  switch (trigger.kind) {
    case "event":
    case "hook":
      return `${trigger.event} never fired. ${step(`event: ${trigger.event}`)}`;
    case "command":
      return `nobody used the command ${trigger.name}. ${step(`command: ${trigger.name}`)}`;
    case "item":
      return `${trigger.event} never fired for a player with ${module.item?.name}. ${step(`give: { player: ada, item: ${trigger.id} }`)}`;
    case "trigger":
      return `no script called Trigger ${trigger.name}.`;
    case "function":
      return `no script called RunFunc ${trigger.name}.`;
    case "callback":
      return "the method that was given this function never called it.";
    default:
      return `nothing starts it by itself. Name its file in 'serc run', or use the scenario step 'run: "${name}"'.`;
  }
}
