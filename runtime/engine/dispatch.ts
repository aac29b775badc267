// Members of values whose type is only known once the script runs. They come from the declared tables, never from
// the JavaScript object, and are found once for each kind of value.
import type { FoundMember } from "../declare/library.js";
import { isUnsimulated, type MemberSpace, type MemberTable } from "../declare/member.js";
import { explainArgument, type Param } from "../declare/param.js";
import { isA, typeOfKind } from "../declare/types.js";
import { ScriptError, SoftError } from "../errors.js";
import type { HostFunction } from "../host.js";
import { nearest } from "../nearest.js";
import { describe } from "../values/show.js";
import { isLiteral, kindOf, type Value } from "../values/value.js";
import type { Env } from "./env.js";
import { owner } from "./module-helpers.js";

interface Resolved {
  readonly found: FoundMember | undefined;
  readonly lookup: MemberTable["lookup"];
}

function resolver(space: MemberSpace, name: string, { library }: Env): (target: Value) => Resolved {
  const byKind = new Map<string, Resolved>();
  return (target) => {
    const kind = kindOf(target);
    let resolved = byKind.get(kind);
    if (!resolved) {
      const type = typeOfKind(kind);
      const lookup = library.tablesFor(space, type).find((table) => table.lookup && isA(type, table.owner))?.lookup;
      byKind.set(kind, (resolved = { found: library.member(space, type, name), lookup }));
    }
    return resolved;
  };
}

function noSuchMember(space: MemberSpace, target: Value, name: string, { library }: Env): never {
  if (target === null) owner(target);
  const tables = library.tablesFor(space, typeOfKind(kindOf(target)));
  if (isUnsimulated(tables, name)) {
    throw new SoftError(`serc does not simulate '${name}' of ${describe(target)}. It may work on a real server.`);
  }
  const closest = nearest(
    name,
    tables.flatMap((table) => Object.keys(table.members)),
  );
  const isOfText = space === "ser" && isLiteral(target) && library.member(space, "text", name);
  const hint = isOfText
    ? `It is a property of text. To make text of a value, put its variable in quotes and braces, as in "{$name}".`
    : closest
      ? `The closest one is ${closest}.`
      : "It is misspelt, missing, or something that serc does not simulate.";
  throw new SoftError(`There is no '${name}' in ${describe(target)}. ${hint}`, name.toLowerCase());
}

function checkHost(name: string, needs: readonly HostFunction[] | undefined, { host }: Env): void {
  const absent = needs?.find((each) => typeof host[each] !== "function");
  if (absent) throw new ScriptError(`The host cannot run this: ${name} needs host.${absent}().`);
}

function convert(name: string, param: Param, value: Value | undefined, env: Env): unknown {
  if (value === undefined && param.optional) return param.default;
  if (value === undefined) throw new ScriptError(`${name} needs its argument '${param.name}': ${param.expects}.`);
  checkHost(name, param.needs, env);
  try {
    return param.convert(value, env);
  } catch (error) {
    throw explainArgument(error, name, param);
  }
}

/** Members of `any` and `ref` take the value as it is: several players, or an invalid reference. */
export function takesAnyOwner({ table }: FoundMember): boolean {
  return table.owner === "any" || table.owner === "ref";
}

export function dispatchGet(space: MemberSpace, name: string, env: Env): (target: Value, ...args: Value[]) => unknown {
  const resolve = resolver(space, name, env);
  return (target, ...args) => {
    const { found, lookup } = resolve(target);
    const own = lookup?.(target as never, name);
    if (own !== undefined) return own;
    if (!found) noSuchMember(space, target, name, env);
    const { params = [], needs, get, type } = found.member;
    if (args.length > params.length) throw new ScriptError(`${name} takes at most ${params.length} arguments.`);
    checkHost(name, needs, env);
    const converted = params.map((param, index) => convert(name, param, args[index], env)) as never[];
    const result = get((takesAnyOwner(found) ? target : owner(target)) as never, env, ...converted);
    return type === "none" ? null : result;
  };
}

export function dispatchSet(space: MemberSpace, name: string, env: Env): (target: Value, value: Value) => void {
  const resolve = resolver(space, name, env);
  return (target, value) => {
    const { setter } = (resolve(target).found ?? noSuchMember(space, target, name, env)).member;
    if (!setter) throw new ScriptError(`'${name}' of ${describe(target)} can be read but not set.`);
    checkHost(name, setter.needs, env);
    setter.set(owner(target) as never, convert(name, setter.param, value, env) as never, env);
  };
}
