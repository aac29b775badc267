// The `serc/runtime` entry: runs compiled scripts against a host of your own.
export * from "./cluster/index.js";
export { arg, defineMethod, type Method, type Param, type Type } from "./declare/index.js";
export type { CommandCall, CommandResult } from "./engine/commands.js";
export { FORMAT, type CompiledModule } from "./engine/module.js";
export { Pending } from "./engine/pending.js";
export { createRuntime, type Runtime, type RuntimeOptions, type StartOptions } from "./engine/runtime.js";
export { LinkError, ScriptError } from "./errors.js";
export { createPlayer } from "./game/create-player.js";
export type { Entities } from "./game/entities.js";
export type { Enum } from "./game/enums.js";
export type { EventPayload } from "./game/events/index.js";
export type { Player } from "./game/player.js";
export type { Problem } from "./host/core.js";
export type { Host } from "./host/index.js";
export { declareMethod, type PluginMethod } from "./library/plugin.js";
export { Collection, Color, Duration, type Value } from "./values/value.js";
export { Quaternion, Vector3 } from "./values/vector.js";
