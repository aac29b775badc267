import type { Env } from "../engine/env.js";
import type { Pending } from "../engine/pending.js";
import type { HostFunction } from "../host.js";
import type { Value } from "../values/value.js";
import { options } from "./arg.js";
import type { MethodFacts } from "./facts.js";
import type { Param } from "./param.js";
import { join, type Type, type ValueOf } from "./types.js";

export type Arguments<Params extends readonly Param[]> = {
  -readonly [Index in keyof Params]: Params[Index] extends Param<infer T> ? T : never;
};

/** `call` is `Name(a, b)`, and `action` is `name: a, b;`. */
export type CallStyle = "call" | "action";

interface Traits extends MethodFacts {
  /** Other languages put theirs in a space of their own: `uci:Heal`. */
  readonly name: string;
  readonly summary: string;
  /** It gives the same result for the same arguments and does nothing else, so constant calls are worked out early. */
  readonly pure?: boolean;
  /** It reads the run's variables by name, so the script keeps a table of them. A word limits that to one option. */
  readonly readsVariables?: boolean | string;
  /** A narrower result for each choice of its last argument that has choices. */
  readonly returnsByOption?: Readonly<Record<string, Type>>;
  /** How a call is written, if not as words with spaces between them. */
  readonly style?: CallStyle;
  /** The plugin that a real server needs for it. */
  readonly plugin?: string;
  /** Set when the real plugin lacks it today: what to write there instead. */
  readonly portable?: string;
}

/** Everything that checker, linker, docs and editor know about a method. */
export interface Method extends Traits {
  readonly params: readonly Param[];
  readonly returns: Type;
  readonly needs: readonly HostFunction[];
  readonly waits?: boolean;
  run(env: Env, ...args: never[]): unknown;
}

export interface MethodDefinition<Params extends readonly Param[], Returns, Needs, Waits> extends Traits {
  readonly params?: Params;
  readonly returns?: Returns;
  /** The host functions that `run` calls. It can reach no others. */
  readonly needs?: readonly Needs[];
  /** `run` returns a `Pending`, and the script sleeps until that is settled. */
  readonly waits?: Waits;
  run(
    env: Env<NoInfer<Needs> & HostFunction>,
    ...args: Arguments<NoInfer<Params>>
  ): NoInfer<Waits extends true ? Pending<ValueOf<Returns & string>> : ValueOf<Returns & string>>;
}

export function defineMethod<
  const Params extends readonly Param[] = [],
  Returns extends Type = "none",
  Needs extends HostFunction = never,
  Waits extends boolean = false,
>(definition: MethodDefinition<Params, Returns, Needs, Waits>): Method {
  return { params: [], returns: "none", needs: [], ...definition } as Method;
}

/** The name that a script uses, without its space. */
export function bareName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** A method such as `RoundInfo`, whose one argument chooses what it reads. */
export function defineInfo<Needs extends HostFunction = never>(
  definition: Traits & {
    readonly needs?: readonly Needs[];
    readonly options: Readonly<Record<string, readonly [Type, (env: Env<NoInfer<Needs>>) => Value]>>;
  },
): Method {
  const { options: choices, needs = [], ...traits } = definition;
  const entries = Object.entries(choices);
  return {
    ...traits,
    needs,
    params: [options("info", Object.keys(choices))],
    returns: entries.map(([, [type]]) => type).reduce(join),
    returnsByOption: Object.fromEntries(entries.map(([option, [type]]) => [option, type])),
    run: (env, option: string) => choices[option][1](env),
  };
}
