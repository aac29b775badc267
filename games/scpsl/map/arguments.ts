// Arguments that name places. Those that name parts of the facility are resolved against the running world.
import { nameFinder, rejectName } from "../../../runtime/declare/arg.js";
import { ALL, BadArgument, type Param, type Type } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { HostFunction } from "../../../runtime/host.js";
import type { Value } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";

/** How a script picks out things of one sort. */
export interface Selector<Thing> {
  readonly noun: string;
  readonly expects: string;
  readonly references: readonly Type[];
  readonly choices: readonly string[];
  readonly needs: readonly HostFunction[];
  /** What a reference stands for. `undefined` for any other value. */
  referred(value: Value): readonly Thing[] | undefined;
  /** What one of the choices stands for, or the wildcard without one. */
  named(env: Env, choice?: string): readonly Thing[];
}

export function several<Thing>(name: string, selector: Selector<Thing>): Param<readonly Thing[]> {
  const { expects, references, choices, needs, referred, named } = selector;
  const find = nameFinder(choices);
  const choose = (value: Value): string => {
    const choice = typeof value === "string" ? find(value) : undefined;
    return choice ?? rejectName(value, choices);
  };
  return {
    name,
    expects: `${expects}, or * for all`,
    accepts: ["text", ...references],
    choices,
    needs,
    wildcard: true,
    verify: choose,
    convert: (value, env) => referred(value) ?? named(env, value === ALL ? undefined : choose(value)),
  };
}

/** A name that fits several things picks one at random. */
export function one<Thing>(name: string, selector: Selector<Thing>): Param<Thing> {
  const all = several(name, selector);
  return {
    ...all,
    expects: selector.expects,
    wildcard: false,
    convert(value, env) {
      const found = all.convert(value, env);
      const picked = found.length === 1 ? found[0] : env.dice.pick(found);
      if (!picked) throw new BadArgument(value, "choice", `The map has no such ${selector.noun}.`);
      return picked;
    },
  };
}

export const coordinates = [arg.number("x"), arg.number("y"), arg.number("z")] as const;

export const offsets = [
  arg.number("relativeX", { default: 0 }),
  arg.number("relativeY", { default: 0 }),
  arg.number("relativeZ", { default: 0 }),
] as const;
