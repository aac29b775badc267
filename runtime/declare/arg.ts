// The kinds of argument that need no game.
import type { Env } from "../engine/env.js";
import type { LinkedSection } from "../engine/linked-section.js";
import { suggest } from "../nearest.js";
import { show, showNumber, withArticle } from "../values/show.js";
import type { Literal, Player, Reference, Value } from "../values/value.js";
import { Collection, Color, Duration, isLiteral, isPlayers, isReference, playerList } from "../values/value.js";
import type { Entities } from "./entities.js";
import { BadArgument, defineParam, type Given, type Param, type Presence } from "./param.js";
import { describeType, isA, type Type } from "./types.js";

interface Range extends Presence<number> {
  readonly min?: number;
  readonly max?: number;
}

export interface Casing {
  /** Without it an enum member must be exact, or have only its first letter lowered. */
  readonly anyCase?: boolean;
}

export type None = Record<never, never>;

export function reject(value: Value, hint?: string): never {
  throw new BadArgument(value, "kind", hint);
}

function ranged(name: string, noun: string, range: Range = {}): Param<number> {
  const { min = -Infinity, max = Infinity } = range;
  const bounds =
    range.max !== undefined
      ? ` ${range.min === undefined ? "up" : `from ${showNumber(min)}`} to ${showNumber(max)}`
      : range.min !== undefined
        ? ` of at least ${showNumber(min)}`
        : "";
  const hint = (value: number): string => (max === 1 && value > 1 && value <= 100 ? `Did you mean ${value}%?` : "");
  return {
    name,
    expects: noun + bounds,
    accepts: ["number"],
    passes: bounds ? undefined : "number",
    convert(value) {
      if (typeof value !== "number") reject(value);
      if (value < min || value > max) throw new BadArgument(value, "range", hint(value));
      return value;
    },
  };
}

export function number<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  return defineParam(ranged(name, "a number", options), options);
}

/** A fraction is cut off. */
export function whole<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  const { convert, passes, ...rest } = ranged(name, "a whole number", options);
  const param: Param<number> = {
    ...rest,
    passes: passes && "whole",
    convert: (value, env) => convert(typeof value === "number" ? Math.trunc(value) : value, env),
  };
  return defineParam(param, options);
}

interface TextOptions extends Presence<string> {
  readonly noSpaces?: boolean;
  readonly refersTo?: Param["refersTo"];
}

export function text<const O extends TextOptions = None>(name: string, options?: O): Param<Given<string, O>> {
  const noSpaces = options?.noSpaces;
  const param: Param<string> = {
    name,
    expects: noSpaces ? "text without spaces" : "text",
    accepts: ["literal"],
    form: "text",
    refersTo: options?.refersTo,
    passes: noSpaces ? undefined : "text",
    convert: (value) => (isLiteral(value) && !(noSpaces && /\s/.test(show(value))) ? show(value) : reject(value)),
  };
  return defineParam(param, options);
}

/** A parameter that takes the values of one type as they are. */
function typed<T extends Value>(name: string, type: Type, test: (value: Value) => boolean): Param<T> {
  return {
    name,
    expects: describeType(type),
    accepts: [type],
    passes: type,
    convert: (value) => (test(value) ? (value as T) : reject(value)),
  };
}

export function bool<const O extends Presence<boolean> = None>(name: string, options?: O): Param<Given<boolean, O>> {
  return defineParam(
    typed<boolean>(name, "bool", (value) => typeof value === "boolean"),
    options,
  );
}

export function color<const O extends Presence<never> = None>(name: string, options?: O): Param<Given<Color, O>> {
  const param = typed<Color>(name, "color", (value) => value instanceof Color);
  return defineParam({ ...param, expects: "a colour such as #ff0000" }, options);
}

export function literal<const O extends Presence<never> = None>(name: string, options?: O): Param<Given<Literal, O>> {
  return defineParam(typed<Literal>(name, "literal", isLiteral), options);
}

export function value<const O extends Presence<never> = None>(name: string, options?: O): Param<Given<Value, O>> {
  return defineParam(
    typed<Value>(name, "any", () => true),
    options,
  );
}

/** A reference of any kind, which may be invalid. */
export function anyReference(name: string): Param<Reference | null> {
  return typed(name, "ref", isReference);
}

/** Something that the compiler passes, and no script can write. */
export function opaque<T>(name: string): Param<T> {
  return value(name) as Param as Param<T>;
}

export function collection(name: string): Param<Collection> {
  return typed(name, "collection", (value) => value instanceof Collection);
}

/** The method gets milliseconds. */
export function duration<const O extends Presence<number> = None>(name: string, options?: O): Param<Given<number, O>> {
  const hint = (value: Value): string => (typeof value === "number" ? `Did you mean ${showNumber(value)}s?` : "");
  const param: Param<number> = {
    name,
    expects: "a duration such as 5s",
    accepts: ["duration"],
    convert: (value) => (value instanceof Duration ? value.ms : reject(value, hint(value))),
  };
  return defineParam(param, options);
}

/** Finds a name by any spelling that a script may use for it. */
export function nameFinder<T extends string>(
  names: readonly T[],
  anyCase = false,
): (spelling: string) => T | undefined {
  let bySpelling: Map<string, T> | undefined;
  const relax = (name: string): string => (anyCase ? name.toLowerCase() : name[0].toLowerCase() + name.slice(1));
  return (spelling) => {
    if (!bySpelling) {
      const found = (bySpelling = new Map());
      names.forEach((name) => found.set(relax(name), name).set(name, name));
    }
    return bySpelling.get(spelling) ?? (anyCase ? bySpelling.get(spelling.toLowerCase()) : undefined);
  };
}

export function rejectName(value: Value, choices: readonly string[]): never {
  if (typeof value !== "string") reject(value);
  throw new BadArgument(value, "choice", suggest(value, choices));
}

function choice<T extends string>(name: string, expects: string, choices: readonly T[], anyCase?: boolean): Param<T> {
  const find = nameFinder(choices, anyCase);
  return {
    name,
    expects,
    accepts: ["text"],
    choices,
    convert: (value) => (typeof value === "string" && find(value)) || rejectName(value, choices),
  };
}

/** One of a few words, in any case. */
export function options<const T extends string, const O extends Presence<NoInfer<T>> = None>(
  name: string,
  choices: readonly T[],
  presence?: O,
): Param<Given<T, O>> {
  return defineParam(choice(name, "one of its options", choices, true), presence);
}

/** An enum whose members are all known. */
export interface KnownEnum<Member extends string> {
  readonly name: string;
  readonly members: readonly Member[];
}

export function enumMember<Member extends string, const O extends Presence<NoInfer<Member>> & Casing = None>(
  name: string,
  of: KnownEnum<Member>,
  options?: O,
): Param<Given<Member, O>> {
  return defineParam(choice(name, describeType(`enum:${of.name}`), of.members, options?.anyCase), options);
}

/** Members of an enum joined by `|`. The method gets them as a list, without `None`. */
export function enumFlags<Member extends string, const O extends Presence<readonly NoInfer<Member>[]> & Casing = None>(
  name: string,
  of: KnownEnum<Member>,
  options?: O,
): Param<Given<readonly Member[], O>> {
  const one = choice(name, `${describeType(`enum:${of.name}`)}, or several joined by |`, of.members, options?.anyCase);
  const param: Param<readonly Member[]> = {
    ...one,
    convert: (value, env) =>
      (typeof value === "string" ? value.split("|") : [value])
        .map((part) => one.convert(part, env))
        .filter((flag) => flag !== "None"),
  };
  return defineParam(param, options);
}

export function players<const O extends Presence<never> = None>(
  name: string,
  options?: O,
): Param<Given<readonly Player[], O>> {
  const param: Param<readonly Player[]> = {
    name,
    expects: "players, such as @all",
    accepts: ["players"],
    wildcard: true,
    convert: (value) => (isPlayers(value) ? playerList(value) : reject(value)),
  };
  return defineParam(param, options);
}

/** Players, as the first argument. The method is written for one player, and runs for each in turn. */
export function eachPlayer(name: string): Param<Player> {
  return { ...players(name), form: "each" } as Param as Param<Player>;
}

export type PlayerSource = () => readonly Player[];

/** Players for a rule that lasts. The method gets a function, which follows a variable such as `@scpPlayers`. */
export function livePlayers<const O extends Presence<never> = None>(
  name: string,
  options?: O,
): Param<Given<PlayerSource, O>> {
  const fixed = players(name);
  const convert = (value: Value | (() => Value), env: Env): PlayerSource =>
    typeof value === "function" ? () => fixed.convert(value(), env) : frozen(() => fixed.convert(value, env));
  return defineParam({ ...fixed, form: "live", convert }, options);
}

/** The players that a source gives now, for good. */
export function frozen(source: PlayerSource): PlayerSource {
  const now = source();
  return () => now;
}

export function player<const O extends Presence<never> = None>(name: string, options?: O): Param<Given<Player, O>> {
  const param: Param<Player> = {
    name,
    expects: "exactly one player",
    accepts: ["players"],
    passes: "player",
    convert(value) {
      if (!isPlayers(value)) reject(value);
      if (!Array.isArray(value)) return value as Player;
      return value.length === 1 ? value[0] : reject(value, "Check AmountOf first, or go through them with 'over'.");
    },
  };
  return defineParam(param, options);
}

export function isKind<K extends keyof Entities>(value: Value, kind: K): value is Entities[K] {
  if (typeof value !== "object" || value === null) return false;
  const actual = (value as Reference).kind;
  return actual === kind || (isReference(value) && isA(`ref:${actual}`, `ref:${kind}`));
}

/** A valid reference to a thing of this kind. */
export function reference<K extends keyof Entities, const O extends Presence<never> = None>(
  name: string,
  kind: K,
  options?: O,
): Param<Given<Entities[K], O>> {
  const param: Param<Entities[K]> = {
    name,
    expects: `${withArticle(kind)} reference`,
    accepts: [`ref:${kind}`],
    passesValid: `ref:${kind}`,
    convert: (value) => (isKind(value, kind) ? value : reject(value, value === null ? "Test -> isValid first." : "")),
  };
  return defineParam(param, options);
}

export type NamedValue = readonly [name: string, value: Value];

export function variable(name: string): Param<NamedValue> {
  return { ...typed(name, "any", () => true), expects: "a variable", form: "variable" } as Param as Param<NamedValue>;
}

/** A variable, as the first argument. The method returns its new value. */
export function rebound<T>(param: Param<T>): Param<T> {
  return { ...param, expects: `a variable that holds ${param.expects}`, form: "rebound" };
}

/** A function of the script. The method gets it as a section, to start as a run of its own. */
export function callback<const O extends Presence<never> = None>(
  name: string,
  callbackPrefixes: readonly string[],
  options?: O,
): Param<Given<LinkedSection, O>> {
  const param = {
    ...typed(name, "any", () => true),
    expects: "the name of a function",
    form: "callback",
    callbackPrefixes,
  };
  return defineParam(param as Param as Param<LinkedSection>, options);
}

/** All remaining arguments: at least one, unless `optional`. */
export function many<T>(param: Param<T>, presence?: { optional: true }): Param<readonly T[]> {
  return { ...param, variadic: true, optional: presence?.optional } as Param as Param<readonly T[]>;
}

/** An argument that must be written, as a value or as `_`. */
export function orBlank<T>(param: Param<T>): Param<T | undefined> {
  return { ...param, takesBlank: true };
}
