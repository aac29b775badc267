// The `serc/runtime` entry: the runtime with every game, to run compiled scripts against a host of your own.
import { PrimitiveEngine } from "../runtime/cluster/engine.js";
import type { EventPayload } from "../runtime/declare/event.js";
import { Runtime as CoreRuntime, type RuntimeOptions as CoreOptions } from "../runtime/engine/runtime.js";
import type { GameEvents } from "./event-types.js";
import { standardLibrary } from "./library.js";

export * from "../runtime/cluster/index.js";
export type { Entities } from "../runtime/declare/entities.js";
export type { EventPayload } from "../runtime/declare/event.js";
export { defineMethod, type Method, type Param, type Type } from "../runtime/declare/index.js";
export type { CommandCall, CommandResult } from "../runtime/engine/commands.js";
export { FORMAT, type CompiledModule } from "../runtime/engine/module.js";
export { Pending } from "../runtime/engine/pending.js";
export type { StartOptions } from "../runtime/engine/runtime.js";
export { LinkError, ScriptError } from "../runtime/errors.js";
export type { Host, Problem } from "../runtime/host.js";
export { Collection, Color, Duration, type Value } from "../runtime/values/value.js";
export type { Player } from "../runtime/values/value.js";
export { Quaternion, Vector3 } from "../runtime/values/vector.js";
export type { ChatGamesHost } from "./minecraft/host.js";
export { declareMethod, type PluginMethod } from "./plugin-methods.js";
export * as arg from "./scpsl/arg.js";
export type { Enum } from "./scpsl/enums.js";
export { createPlayer } from "./scpsl/players/create-player.js";

export type { GameEvents };

/** An editor completes the known names and fields, and any others are still taken. */
export type AnyEvent = { [Name in keyof GameEvents]: GameEvents[Name] | EventPayload } & Record<
  string & {},
  EventPayload
>;
export type Runtime = CoreRuntime<AnyEvent>;
export type RuntimeOptions = Omit<CoreOptions, "library" | "PrimitiveEngine">;

export function createRuntime(options: RuntimeOptions = {}): Runtime {
  return new CoreRuntime<AnyEvent>({ ...options, PrimitiveEngine, library: standardLibrary() });
}
