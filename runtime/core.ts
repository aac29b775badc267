// The `serc/core` entry: the runtime with no game, and what it takes to declare one.
import type { EventPayload } from "./declare/event.js";
import type { Game } from "./declare/game.js";
import { Runtime, type RuntimeOptions } from "./engine/runtime.js";

export { PrimitiveEngine } from "./cluster/engine.js";
export * as arg from "./declare/arg.js";
export type { Entities } from "./declare/entities.js";
export { cancellable, notice, type EventPayload } from "./declare/event.js";
export { defineGame, type EventDefinition, type Game, type GameDefinition } from "./declare/game.js";
export { Library, type Declarations } from "./declare/library.js";
export { defineMembers, property, setter, type Member } from "./declare/member.js";
export { defineMethod, type Method } from "./declare/method.js";
export type { Param } from "./declare/param.js";
export type { Type } from "./declare/types.js";
export type { CommandCall, CommandResult } from "./engine/commands.js";
export { FORMAT, type CompiledModule } from "./engine/module.js";
export { Pending } from "./engine/pending.js";
export type { Runtime, RuntimeOptions, StartOptions } from "./engine/runtime.js";
export { LinkError, ScriptError } from "./errors.js";
export type { Host, Problem } from "./host.js";
export { libraryOf } from "./library/index.js";
export { Collection, Color, Duration, type Player, type Value } from "./values/value.js";

/** With a `game`, `emit` takes its events and no others. */
export function createRuntime<Payloads = Record<string, EventPayload>>(
  options: RuntimeOptions & { readonly game?: Game<Payloads> },
): Runtime<Payloads> {
  if (!options?.library) throw new TypeError("createRuntime needs a library: that of 'serc build', or libraryOf().");
  return new Runtime(options);
}
