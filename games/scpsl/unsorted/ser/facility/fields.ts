// Short ways to declare the many properties that only read or set one field.
import { fieldSetter, property, type Member, type Param, type Type } from "../../../../../runtime/declare/index.js";
import { Collection, type Reference } from "../../../../../runtime/values/value.js";
import * as arg from "../../../arg.js";
import { ENUMS, type Enum, type EnumName } from "../../../enums.js";
import type { Placed } from "../../model/facility.js";

/** The fields of `Target` that hold a `T`. */
type FieldOf<Target, T> = { [Field in keyof Target]: Target[Field] extends T ? Field : never }[keyof Target] & string;

/** `All` stands for every flag. The result has the enum's order, and each flag once. */
export function flagSet<E extends EnumName>(of: E, flags: readonly Enum<E>[]): Enum<E>[] {
  const members: readonly Enum<E>[] = ENUMS[of];
  const given: readonly string[] = flags;
  return members.filter((flag) => flag !== "None" && (given.includes(flag) || given.includes("All")));
}

/** Also takes the collection that reading such a property gives. */
function flagsToSet<E extends EnumName>(name: string, of: E): Param<readonly Enum<E>[]> {
  const param = arg.flags(name, of, { anyCase: true });
  return {
    ...param,
    accepts: ["text", "collection"],
    convert(value, env) {
      const parts = value instanceof Collection ? value.items : [value];
      return flagSet(
        of,
        parts.flatMap((part) => param.convert(part, env)),
      );
    },
  };
}

/** Declares properties that read a field, and hand a new value to the host's `set`. */
export class Settable<Target extends Reference> {
  of<T>(type: Type, field: FieldOf<Target, T>, summary: string, param: Param<T>): Member<Target> {
    const setter = fieldSetter<Target, typeof field>(field, param as Param as Param<Target[typeof field]>);
    return { type, summary, get: (target) => target[field], setter };
  }

  bool(field: FieldOf<Target, boolean>, summary: string): Member<Target> {
    return this.of("bool", field, summary, arg.bool("value"));
  }

  number(field: FieldOf<Target, number>, summary: string, range?: { min: number }): Member<Target> {
    return this.of("number", field, summary, arg.number("value", range));
  }

  whole(field: FieldOf<Target, number>, summary: string, range?: { min: number; max?: number }): Member<Target> {
    return this.of("whole", field, summary, arg.whole("value", range));
  }

  member<E extends EnumName>(field: FieldOf<Target, Enum<E>>, of: E, summary: string): Member<Target> {
    return this.of<Enum<E>>(`enum:${of}`, field, summary, arg.member("value", of, { anyCase: true }));
  }

  flags<E extends EnumName>(field: FieldOf<Target, readonly Enum<E>[]>, of: E, summary: string): Member<Target> {
    const member = this.of(`list:enum:${of}`, field, summary, flagsToSet("value", of));
    return { ...member, get: (target) => Collection.of(target[field] as readonly string[]) };
  }
}

export function placement<Target extends Placed>(): Record<keyof Placed, Member<Target>> {
  return {
    position: property("ref:Vector3", "Where it is.", ({ position }) => position),
    rotation: property("ref:Quaternion", "How it is turned.", ({ rotation }) => rotation),
  };
}

/** Everything is there until the round restarts, which also stops every script. */
export const neverDestroyed = property("bool", "Whether the game has taken it off the map.", (): boolean => false);

export const UNITY_MEMBERS = ["base", "transform", "gameObject"];
