import type { Env } from "../engine/env.js";
import type { Value } from "../values/value.js";
import type { Entities } from "./entities.js";
import { arg, defineMethod, type Method, type Type } from "./index.js";
import { join } from "./types.js";

/** A method such as `DoorInfo`, which takes a reference and then what to read of it. */
export function defineReferenceInfo<Kind extends keyof Entities>(definition: {
  readonly name: string;
  readonly summary: string;
  readonly portable?: string;
  readonly thing: readonly [name: string, kind: Kind];
  readonly options: Readonly<Record<string, readonly [Type, (thing: Entities[Kind], env: Env) => Value]>>;
}): Method {
  const { thing, options, ...traits } = definition;
  const types = Object.entries(options).map(([option, [type]]) => [option, type] as const);
  const method = defineMethod({
    ...traits,
    params: [arg.reference(...thing), arg.options("info", Object.keys(options))],
    returns: "any",
    returnsByOption: Object.fromEntries(types),
    run: (env, target, option) => options[option][1](target, env as Env),
  });
  return { ...method, returns: types.map(([, type]) => type).reduce(join) };
}
