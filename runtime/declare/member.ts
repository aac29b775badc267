import type { Env } from "../engine/env.js";
import type { HostFunction } from "../host.js";
import type { Value } from "../values/value.js";
import type { Dated, MemberFacts } from "./facts.js";
import type { Arguments } from "./method.js";
import type { Param } from "./param.js";
import type { Type, ValueOf } from "./types.js";

/** The languages name the members of one world differently, so each has its own tables. */
export type MemberSpace = "ser" | "uci";

/** A property of a value, or a method that is called on one. */
export interface Member<Target = never> extends MemberFacts {
  readonly type: Type;
  readonly summary: string;
  /** Reads a property. With `params`, makes the call. */
  get(target: Target, env: Env, ...args: never[]): unknown;
  readonly params?: readonly Param[];
  readonly setter?: Setter<Target>;
  readonly needs?: readonly HostFunction[];
  /** A narrower result for a known owner, as for the first item of a list. */
  typeFor?(owner: Type): Type;
  /** Set when the real plugin lacks it today: what to write there instead. */
  readonly portable?: string;
}

export interface Setter<Target = never> extends Dated {
  /** It changes the event that started the script, which only works before the first wait. */
  readonly changesEvent?: boolean;
  readonly param: Param;
  readonly needs: readonly HostFunction[];
  set(target: Target, value: never, env: Env): void;
}

export interface MemberTable {
  readonly space: MemberSpace;
  /** The members apply to this type and those below it. On `ref` they also apply to an invalid reference. */
  readonly owner: Type;
  readonly members: Readonly<Record<string, Member>>;
  /** For the static members of a UCI class: the names that a script may call it by. The owner is `ref:NameClass`. */
  readonly classNames?: readonly string[];
  /** Members that the real type has and serc does not simulate. */
  readonly unsimulated?: readonly string[];
  /** What to do in place of a member that people expect and that does not exist, by its name in small letters. */
  readonly instead?: Readonly<Record<string, string>>;
  /** For a type whose own data has names, as JSON has. It is asked before `members`. */
  lookup?(target: never, name: string): Value | undefined;
}

/** `Target` is the owner's JavaScript type: `defineMembers<Door>({ space: "ser", owner: "ref:Door", members })`. */
export function defineMembers<Target>(
  table: Omit<MemberTable, "members" | "lookup"> & {
    readonly members: Readonly<Record<string, Member<Target>>>;
    lookup?(target: Target, name: string): Value | undefined;
  },
): MemberTable {
  return table;
}

interface PropertyOptions<Target, Needs> extends MemberFacts {
  readonly needs?: readonly Needs[];
  readonly setter?: Setter<Target>;
  typeFor?(owner: Type): Type;
  readonly portable?: string;
}

export function property<Target, T extends Type, Needs extends HostFunction = never>(
  type: T,
  summary: string,
  get: (target: Target, env: Env<NoInfer<Needs>>) => NoInfer<ValueOf<T>>,
  options?: PropertyOptions<NoInfer<Target>, Needs>,
): Member<Target> {
  return { type, summary, get, ...options };
}

export function setter<Target, T, Needs extends HostFunction = never>(
  param: Param<T>,
  needs: readonly Needs[],
  set: (target: Target, value: T, env: Env<NoInfer<Needs>>) => void,
): Setter<Target> {
  return { param, needs, set };
}

/** A setter that hands the value to the host's `set`. */
export function fieldSetter<Target extends { kind: string }, Field extends keyof Target & string>(
  field: Field,
  param: Param<Target[Field]>,
): Setter<Target> {
  return setter(param, ["set"], (target: Target, value, { host }) => host.set(target, field, value));
}

export function memberMethod<
  Target,
  const Params extends readonly Param[] = [],
  Returns extends Type = "none",
  Needs extends HostFunction = never,
>(definition: {
  readonly summary: string;
  readonly params?: Params;
  readonly returns?: Returns;
  readonly needs?: readonly Needs[];
  readonly portable?: string;
  run(target: Target, env: Env<NoInfer<Needs>>, ...args: Arguments<NoInfer<Params>>): NoInfer<ValueOf<Returns>>;
}): Member<Target> {
  const { run, returns = "none", params = [], ...rest } = definition;
  return { ...rest, type: returns, params, get: run as Member<Target>["get"] };
}

export function isUnsimulated(tables: readonly MemberTable[], name: string): boolean {
  return tables.some(({ unsimulated }) => unsimulated?.some((each) => each.toLowerCase() === name.toLowerCase()));
}

/** The members behind `list[key]` and `list[Property=value]`. */
export const INDEX = "[]";
export const WHERE = "[where]";
