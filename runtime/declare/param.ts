import type { Env } from "../engine/env.js";
import { ScriptError } from "../errors.js";
import type { HostFunction } from "../host.js";
import { describe } from "../values/show.js";
import type { Value } from "../values/value.js";
import type { Type } from "./types.js";

/** What `*` or `all` passes to a parameter. */
export const ALL = { kind: "All" } as const;

/** One argument of a method: what a script may write there, and how it becomes the `T` that the method gets. */
export interface Param<T = unknown> {
  readonly name: string;
  /** Finishes "must be …" in messages and docs. */
  readonly expects: string;
  readonly accepts: readonly Type[];
  /** Throws `BadArgument`. */
  convert(value: Value, env: Env): T;
  /** Values of this type are handed over as they are. */
  readonly passes?: Type;
  /** So are references of this type, unless they are invalid. */
  readonly passesValid?: Type;
  /** The host functions that `convert` calls. Without them it must not use `env`, and constants convert at compile time. */
  readonly needs?: readonly HostFunction[];
  /** Checks a constant at compile time, for a parameter whose `convert` needs the running world. */
  verify?(value: Value): void;
  /** The names it takes. A parameter with choices takes them unquoted. */
  readonly choices?: readonly string[];
  /** The names that serc knows, for a parameter that also takes others. */
  knownNames?(): readonly string[];
  /** The choice of today for a word that it takes only because earlier scripts used it. */
  renamed?(word: string): string | undefined;
  readonly wildcard?: boolean;
  /**
   * - `text`: any word or literal, printed.
   * - `each`: players; the method runs once for each.
   * - `live`: players; a player variable such as `@scpPlayers` is passed as a function, to be asked again later.
   * - `variable`: a variable, passed with its name.
   * - `rebound`: a variable that gets the method's result.
   * - `callback`: the name of a function of the script.
   */
  readonly form?: "text" | "each" | "live" | "variable" | "rebound" | "callback";
  /** For a callback: the prefix of each parameter that the function must have. */
  readonly callbackPrefixes?: readonly string[];
  /** What a constant names, so that the checker can look for it among the other scripts. */
  readonly refersTo?: "script" | "function" | "trigger" | "action" | "sound" | "item";
  readonly optional?: boolean;
  /** It must be written, but may be `_`, which the method gets as `undefined`. */
  readonly takesBlank?: boolean;
  /** Plain data, since it is written into compiled modules. */
  readonly default?: unknown;
  /** Takes all the remaining arguments. The method gets an array. */
  readonly variadic?: boolean;
}

/** Thrown by `convert`. The caller knows the method, and words the message. */
export class BadArgument extends Error {
  constructor(
    readonly value: Value,
    readonly problem: "kind" | "range" | "choice" = "kind",
    readonly hint: string = "",
  ) {
    super(hint);
  }
}

export function badArgumentMessage(method: string, param: Param, found: string): string {
  return `The argument '${param.name}' of ${method} must be ${param.expects}, but it is ${found}.`;
}

/** Gives a `BadArgument` its message; any other error is returned as it is. */
export function explainArgument(error: unknown, method: string, param: Param): unknown {
  if (!(error instanceof BadArgument)) return error;
  const found = error.value === ALL ? "*" : describe(error.value);
  return new ScriptError(`${badArgumentMessage(method, param, found)} ${error.hint}`.trim(), `${method} ${param.name}`);
}

export interface Presence<T> {
  /** The method gets `undefined` when the script leaves it out. */
  readonly optional?: true;
  readonly default?: T;
}

/** `T`, or also `undefined` when the options say `optional`. */
export type Given<T, Options> = Options extends { optional: true } ? T | undefined : T;

export function defineParam<T, Options extends Presence<unknown>>(
  param: Param<T>,
  options: Options | undefined,
): Param<Given<T, Options>> {
  const optional = options?.optional === true || options?.default !== undefined;
  // After a spread, V8 would give each parameter a hidden class of its own, and every read of one would be slow.
  return Object.assign({}, param, { optional, default: options?.default }) as Param<Given<T, Options>>;
}
