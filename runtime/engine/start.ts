import { prefixFor, typeOf } from "../declare/types.js";
import { ScriptError } from "../errors.js";
import { Collection, isPlayers, type Value } from "../values/value.js";
import type { Env } from "./env.js";
import type { LinkedSection } from "./linked-section.js";
import { fit } from "./module-helpers.js";
import type { Input } from "./module.js";
import type { Origin, Run } from "./run.js";
import type { StartOptions } from "./runtime.js";
import { isNamedScript } from "./scripts.js";

// A run keeps its input and origin while it sleeps, so those that say nothing are shared.
const NOTHING = Object.freeze({}) as Readonly<Record<string, never>>;
const BY_HAND: Origin = { context: "BaseCommand" };

/** Refuses a section that only its own event or command can start, or a call that lacks a function's arguments. */
export function checkStartable({ name, trigger }: LinkedSection, input: Input): void {
  if (trigger.kind === "event" || trigger.kind === "item") {
    throw new ScriptError(
      `${name} only runs when the event ${trigger.event} fires. Move the shared lines to a script without a flag.`,
    );
  }
  if (trigger.kind === "command") {
    throw new ScriptError(`${name} only runs as the command ${trigger.name}. Use that command instead.`);
  }
  if (trigger.kind !== "function") return;
  const absent = trigger.parameters.filter((each) => input[each] === undefined);
  if (absent.length > 0)
    throw new ScriptError(`${name} needs ${absent.join(" and ")}, so pass ${absent.length > 1 ? "them" : "it"}.`);
}

/** An array is players if it can be, and otherwise a collection. */
function asValue(given: Value | readonly Value[], name: string): Value {
  return Array.isArray(given) && (name[0] === "&" || !given.every(isPlayers)) ? Collection.of(given) : (given as Value);
}

/** A SER variable may be given without its prefix, which then follows from the value. */
function setVariable(input: Record<string, Value | undefined>, name: string, value: Value): void {
  if (/^[$@*&]/.test(name)) input[name] = fit(value, name);
  else input[`${prefixFor(typeOf(value))}${name}`] = value;
}

export function inputFor(
  { trigger }: LinkedSection,
  { player, with: given = NOTHING }: StartOptions,
  { library }: Env,
): Input {
  if (isNamedScript(trigger)) {
    if (!player && given === NOTHING) return NOTHING;
    const input: Record<string, Value | undefined> = { "@sender": player };
    for (const name of Object.keys(given)) setVariable(input, name, asValue(given[name], name));
    return input;
  }
  if (trigger.kind === "set") {
    const placeholders = new Map<string, Value>();
    if (player) placeholders.set("name", player.name);
    for (const key of Object.keys(given)) placeholders.set(key, given[key] as Value);
    return { player: player ?? null, placeholders };
  }
  const fields = Object.entries(given).map(([name, value]) => [name.charAt(0).toLowerCase() + name.slice(1), value]);
  return {
    event: { player, ...Object.fromEntries(fields) },
    item: player ? library.policies.items.heldBy(player) : null,
  };
}

/** Starts a section as an admin would, rather than by its trigger. */
export function startByHand(section: LinkedSection, options: StartOptions, env: Env): Run {
  const input = inputFor(section, options, env);
  checkStartable(section, input);
  return env.scheduler.start(
    section,
    input,
    options.player ? { context: "BaseCommand", sender: options.player } : BY_HAND,
  );
}
