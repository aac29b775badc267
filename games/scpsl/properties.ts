// Short ways to declare the properties that many features have, most of which only read or set one field.
import type { Entities } from "../../runtime/declare/entities.js";
import { fieldSetter, property, type Member, type Method, type Param, type Type } from "../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../runtime/declare/info.js";
import { Collection, type Reference } from "../../runtime/values/value.js";
import type { Vector3 } from "../../runtime/values/vector.js";
import * as arg from "./arg.js";
import { ENUMS, type Enum, type EnumName } from "./enums.js";
import type { Placed } from "./geometry.js";

/** The fields of `Target` that hold a `T`. */
type FieldOf<Target, T> = { [Field in keyof Target]: Target[Field] extends T ? Field : never }[keyof Target] & string;

/** `All` stands for every flag. The result has the enum's order, and each flag once. */
export function flagSet<E extends EnumName>(of: E, flags: readonly Enum<E>[]): Enum<E>[] {
  const members: readonly Enum<E>[] = ENUMS[of];
  const given: readonly string[] = flags;
  return members.filter((flag) => flag !== "None" && (given.includes(flag) || given.includes("All")));
}

/** Also takes the collection that reading such a property gives. */
export function flagsToSet<E extends EnumName>(name: string, of: E): Param<readonly Enum<E>[]> {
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

/** A method such as `ItemInfo`, whose options are properties of today. */
export function infoMethod<Kind extends keyof Entities>(
  traits: Pick<Method, "name" | "summary" | "portable">,
  kind: Kind,
  members: Readonly<Record<string, Member<Entities[Kind]>>>,
): Method {
  const options = Object.entries(members).map(([option, { type, get }]) => [option, [type, get]]);
  const method = defineReferenceInfo({ ...traits, thing: ["reference", kind], options: Object.fromEntries(options) });
  return { ...method, needs: [...new Set(Object.values(members).flatMap(({ needs = [] }) => needs))] };
}

type Axes<Target, Prefix extends string> = Record<`${Prefix}${"X" | "Y" | "Z"}`, Member<Target>>;

/** `posX`, `posY` and `posZ`, with their earlier names. */
export function positionProperties<Target extends { readonly position: Vector3 }>(): Axes<Target, "pos" | "position"> {
  const posX = property("number", "The x coordinate.", (target: Target) => target.position.x);
  const posY = property("number", "The y coordinate, which is the height.", (target: Target) => target.position.y);
  const posZ = property("number", "The z coordinate.", (target: Target) => target.position.z);
  return {
    posX,
    posY,
    posZ,
    positionX: { ...posX, portable: "posX" },
    positionY: { ...posY, portable: "posY" },
    positionZ: { ...posZ, portable: "posZ" },
  };
}

/** `position` and `rotation`, which a script may also set. */
export function placementProperties<Target extends Placed & Reference>(): Record<keyof Placed, Member<Target>> {
  return {
    position: property("ref:Vector3", "Where it is.", (target: Placed & Reference) => target.position, {
      setter: fieldSetter("position", arg.reference("position", "Vector3")),
    }),
    rotation: property("ref:Quaternion", "How it is turned.", (target: Placed & Reference) => target.rotation, {
      setter: fieldSetter("rotation", arg.reference("rotation", "Quaternion")),
    }),
  };
}

export type Members<Target> = Readonly<Record<string, Member<Target>>>;
