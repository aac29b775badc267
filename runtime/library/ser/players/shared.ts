// Pieces that several groups of this folder are made of.
import { arg, defineMethod, fieldSetter, property } from "../../../declare/index.js";
import type { Member, Method, Param, Type } from "../../../declare/index.js";
import { join } from "../../../declare/types.js";
import type { Entities } from "../../../game/entities.js";
import type { Placed, Room } from "../../../game/facility.js";
import type { Player } from "../../../game/player.js";
import type { HostFunction } from "../../../host/index.js";
import type { Reference, Value } from "../../../values/value.js";
import type { Point, Vector3 } from "../../../values/vector.js";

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

/** A method such as `ItemInfo`, whose second argument chooses a property of its first. */
export function infoMethod<Kind extends keyof Entities>(
  traits: Pick<Method, "name" | "summary" | "portable">,
  kind: Kind,
  options: Readonly<Record<string, Member<Entities[Kind]>>>,
): Method {
  const entries = Object.entries(options);
  return {
    ...traits,
    params: [arg.reference("reference", kind), arg.options("info", Object.keys(options))],
    needs: [...new Set<HostFunction>(entries.flatMap(([, { needs = [] }]) => needs))],
    returns: entries.map(([, { type }]) => type).reduce(join),
    returnsByOption: Object.fromEntries(entries.map(([option, { type }]): [string, Type] => [option, type])),
    run: (env, target: Entities[Kind], option: string) => options[option].get(target, env) as Value,
  };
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
