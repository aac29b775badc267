// Builds UCI's tables. SER reflects the same LabAPI types, so most properties are taken over from its tables.
import {
  defineMembers,
  fieldSetter,
  memberMethod,
  property,
  type Member,
  type Param,
  type Type,
} from "../../../runtime/declare/index.js";
import type { MemberTable, Setter } from "../../../runtime/declare/member.js";
import { isA } from "../../../runtime/declare/types.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { HostFunction } from "../../../runtime/host.js";
import { Collection, type Player, type Value } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import { serLibrary } from "../ser.js";
import * as param from "./params.js";

const READERS = new Map<Type, Param<Value>>([
  ["number", param.number("value")],
  ["whole", param.whole("value")],
  ["bool", param.bool("value")],
  ["text", param.text("value")],
]);

export function words(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}

function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** Makes a parameter of SER take what UCI's own would. */
function loosened(strict: Param, type: Type): Param {
  if (type === "color") return param.color(strict.name);
  const reader = READERS.get(type);
  if (!reader) return isA(type, "ref") ? param.objectParam(strict) : strict;
  const convert: Param["convert"] = (given, env) => strict.convert(reader.convert(given, env), env);
  return { ...strict, accepts: reader.accepts, convert };
}

/** A property of SER, with its own setter or with another. */
export function serProperty<Target>(owner: Type, name: string, ownSetter?: Setter<Target>): Member<Target> {
  const found = serLibrary.member("ser", owner, name);
  if (!found) throw new Error(`SER has no property ${name} on ${owner}.`);
  const { setter, ...member } = found.member as Member<Target>;
  const inherited = setter && { ...setter, param: loosened(setter.param, member.type) };
  return { ...member, portable: undefined, setter: ownSetter ?? inherited };
}

/** Several properties of SER, by their names in UCI. `Nickname=name` is one that SER calls otherwise. */
export function serProperties<Target>(owner: Type, names: string): Members<Target> {
  const entries = words(names).map((entry) => {
    const [name, serName = name] = entry.split("=");
    return [name, serProperty<Target>(owner, serName)] as const;
  });
  return Object.fromEntries(entries);
}

interface TableParts<Target> {
  /** The properties that SER has too, as `serProperties` takes them. */
  readonly shared?: string;
  readonly members?: Members<Target>;
  /** Besides those that SER's table lists. */
  readonly unsimulated?: string;
}

/** The members of a value. */
export function instanceTable<Target>(owner: Type, parts: TableParts<Target>): MemberTable {
  const members = { ...serProperties<Target>(owner, parts.shared ?? ""), ...parts.members };
  const declared = new Set(Object.keys(members).map((name) => name.toLowerCase()));
  const unsimulated = serLibrary.tables
    .flatMap((table) => (table.owner === owner ? (table.unsimulated ?? []).map(capitalised) : []))
    .concat(words(parts.unsimulated ?? ""))
    .filter((name) => !declared.has(name.toLowerCase()));
  return defineMembers<Target>({ space: "uci", owner, members, unsimulated });
}

/** The static members of a class. Its other names follow the first. */
export function classTable(names: string, members: Members<unknown>, unsimulated = ""): MemberTable {
  const classNames = words(names);
  const owner = `ref:${classNames[0]}Class` as const;
  return defineMembers<unknown>({ space: "uci", owner, classNames, members, unsimulated: words(unsimulated) });
}

/** A static list of something that the host has. */
export function hostList<Needs extends HostFunction>(
  of: Type,
  summary: string,
  need: Needs,
  list: (host: Env<NoInfer<Needs>>["host"]) => readonly Value[],
): Member<unknown> {
  return property<unknown, `list:${string}`, Needs>(`list:${of}`, summary, (_, { host }) => Collection.of(list(host)), {
    needs: [need],
  });
}

type Order =
  "startRound" | "restartRound" | `${"start" | "stop" | "detonate"}Warhead` | "shakeScreens" | "clearAnnouncements";

/** A static method that only calls the host. It takes the named arguments and ignores them. */
export function order(need: Order, summary: string, ...ignored: string[]): Member<unknown> {
  return memberMethod({
    summary,
    params: param.ignored(...ignored),
    needs: [need],
    run: (_, { host }) => host[need](),
  });
}

/** A field of a player that UCI can assign to. SER reads it too, and changes it with a method. */
export function playerField<Field extends keyof Player>(field: Field, takes: Param<Player[Field]>): Member<Player> {
  return serProperty("player", field, fieldSetter<Player, Field>(field, takes));
}
