// Pieces that several groups of this folder are made of.
import type { Member, Method, Param } from "../../../../../runtime/declare/index.js";
import { defineMethod, fieldSetter, property } from "../../../../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../../../../runtime/declare/info.js";
import type { Player, Reference } from "../../../../../runtime/values/value.js";
import type { Point, Vector3 } from "../../../../../runtime/values/vector.js";
import * as arg from "../../../arg.js";
import type { Entities } from "../../../types.js";
import type { Placed, Room } from "../../model/facility.js";

export const NOBODY: readonly Player[] = [];

export const players = arg.eachPlayer("players");

export const coordinates = [arg.number("x"), arg.number("y"), arg.number("z")] as const;

export const offsets = [
  arg.number("relativeX", { default: 0 }),
  arg.number("relativeY", { default: 0 }),
  arg.number("relativeZ", { default: 0 }),
] as const;

/** The offset turns with the room. */
export function pointInRoom(room: Room, offset: Point): Vector3 {
  return room.position.plus(room.rotation.turn(offset));
}

/** A method that stores its one argument in a field of each player. */
export function fieldMethod<Field extends keyof Player>(
  name: string,
  summary: string,
  field: Field,
  param: Param<Player[Field]>,
): Method {
  return defineMethod({
    name,
    summary,
    params: [players, param],
    needs: ["set"],
    run: ({ host }, player, value) => host.set(player, field, value),
  });
}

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
