// The parameters that UCI's commands and members share.
import { isKind, reject } from "../../../runtime/declare/arg.js";
import type { Entities } from "../../../runtime/declare/entities.js";
import { defineParam, type Param } from "../../../runtime/declare/index.js";
import type { Given, Presence } from "../../../runtime/declare/param.js";
import { multiply } from "../../../runtime/values/decimal.js";
import type { Color, Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Enum } from "../enums.js";
import { AMMO_ITEMS, ROUNDS_IN_BOX } from "../items/ammo.js";
import type { AmmoItemType } from "../items/model.js";
import { loosen, member, number, whole } from "./arguments.js";

export { bool, eachPlayer, member, number, text, value, whole } from "./arguments.js";

type None = Record<never, never>;

export const OPTIONAL = { optional: true } as const;

/** A parameter for an object. `null` leaves an optional one out, and is refused for any other. */
export function objectParam<T>(param: Param<T>): Param<T> {
  return loosen(param, (given) => given ?? reject(given, "Test that it is not null first."));
}

export function thing<K extends keyof Entities, const O extends Presence<never> = None>(
  name: string,
  kind: K,
  options?: O,
): Param<Given<Entities[K], O>> {
  return objectParam(arg.reference(name, kind, options));
}

export function player<const O extends Presence<never> = None>(name: string, options?: O): Param<Given<Player, O>> {
  return objectParam({ ...arg.player(name, options), expects: "a player, such as Player or Attacker" });
}

export function color(name: string): Param<Color> {
  return objectParam({ ...arg.color(name), expects: "a colour, such as Color.red or Color.new(1, 0, 0)" });
}

/** An object of this kind, or else what `other` takes. */
export function thingOr<K extends keyof Entities, T>(kind: K, other: Param<T>): Param<Entities[K] | T> {
  return {
    ...other,
    expects: `${other.expects}, or ${arg.reference(other.name, kind).expects}`,
    accepts: [...other.accepts, `ref:${kind}`],
    passes: undefined,
    convert: (given, env) => (isKind(given, kind) ? given : other.convert(given, env)),
  };
}

/** The method gets milliseconds. */
export function seconds<const O extends Presence<number> = None>(name: string, options?: O): Param<Given<number, O>> {
  const inSeconds = number(name, { min: 0 });
  const convert: Param<number>["convert"] = (given, env) => toMs(inSeconds.convert(given, env));
  const presence = { ...options, ...(options?.default && { default: toMs(options.default) }) } as O;
  return loosen(defineParam({ ...inSeconds, convert }, presence));
}

export function toMs(length: number): number {
  return Math.round(multiply(length, 1000));
}

/** Last arguments that a script may pass, and that change nothing here. The method does not get them. */
export function ignored(...names: string[]): readonly [] {
  return names.map((name) => arg.value(name, OPTIONAL)) as readonly Param[] as readonly [];
}

export const amount = number("amount", { min: 0 });
export const intensity = whole("intensity", { min: 0, max: 255, default: 1 });
export const itemType = member("item", "ItemType");
export const position = thing("position", "Vector3");

const effectOrName = thingOr("Effect", member("effect", "EffectType"));

export const effect: Param<Enum<"EffectType">> = {
  ...effectOrName,
  convert(given, env) {
    const found = effectOrName.convert(given, env);
    return typeof found === "string" ? found : found.name;
  },
};

const AMMO_BY_NAME = new Map<string, AmmoItemType>([
  ...Object.entries(AMMO_ITEMS),
  ...Object.keys(ROUNDS_IN_BOX).map((type) => [type, type as AmmoItemType] as const),
]);
const ammoName = arg.options("type", [...AMMO_BY_NAME.keys()]);

/** By its ItemType or its AmmoType. */
export const ammoType: Param<AmmoItemType> = {
  ...ammoName,
  expects: "a kind of ammunition, such as Ammo9x19 or Nato9",
  convert: (given, env) => AMMO_BY_NAME.get(ammoName.convert(given, env)) as AmmoItemType,
};
