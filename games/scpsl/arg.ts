// The runtime's kinds of argument, and those that name one of this game's enums.
import { enumFlags, enumMember, type Casing, type None } from "../../runtime/declare/arg.js";
import type { Given, Param, Presence } from "../../runtime/declare/param.js";
import type { Enum, EnumName } from "./enums.js";
import { ENUMS } from "./enums.js";

export * from "../../runtime/declare/arg.js";

export function member<E extends EnumName, const O extends Presence<Enum<E>> & Casing = None>(
  name: string,
  of: E,
  options?: O,
): Param<Given<Enum<E>, O>> {
  return enumMember<Enum<E>, O>(name, { name: of, members: ENUMS[of] }, options);
}

/** Members of an enum joined by `|`. The method gets them as a list, without `None`. */
export function flags<E extends EnumName, const O extends Presence<readonly Enum<E>[]> & Casing = None>(
  name: string,
  of: E,
  options?: O,
): Param<Given<readonly Enum<E>[], O>> {
  return enumFlags<Enum<E>, O>(name, { name: of, members: ENUMS[of] }, options);
}
