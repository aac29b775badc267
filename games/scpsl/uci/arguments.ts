// Parameters for UCI's commands, calls and assignments. Each also takes its value spelt as text.
import { defineParam, type Given, type Param, type Presence } from "../../../runtime/declare/param.js";
import { roundHalfEven } from "../../../runtime/values/decimal.js";
import { quote } from "../../../runtime/values/show.js";
import type { Player } from "../../../runtime/values/value.js";
import { isPlayers, playerList, type Players, type Value } from "../../../runtime/values/value.js";
import { readBool } from "../../../runtime/values/words.js";
import * as arg from "../arg.js";
import type { Enum, EnumName } from "../enums.js";
import { numberIn, print } from "./values.js";

export { reference, value } from "../../../runtime/declare/arg.js";

type None = Record<never, never>;
type Range = Presence<number> & { readonly min?: number; readonly max?: number };

/** `null` leaves an optional argument out. */
export function loosen<T>(param: Param<T>, read: (value: Value) => Value = (value) => value): Param<T> {
  return {
    ...param,
    accepts:
      param.accepts.includes("text") || param.accepts.some((type) => ["number", "bool"].includes(type))
        ? [...param.accepts, "text"]
        : param.accepts,
    passes: param.passes?.startsWith("ref") ? undefined : param.passes,
    convert: (value, env) =>
      value === null && param.optional ? (param.default as T) : param.convert(read(value), env),
  };
}

export function number<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  return loosen(arg.number(name, options), (value) => numberIn(value) ?? value);
}

/** A fraction is rounded. */
export function whole<const O extends Range = None>(name: string, options?: O): Param<Given<number, O>> {
  return loosen(arg.whole(name, options), (value) => {
    const read = numberIn(value);
    return read === undefined ? value : roundHalfEven(read);
  });
}

export function bool<const O extends Presence<boolean> = None>(name: string, options?: O): Param<Given<boolean, O>> {
  return loosen(arg.bool(name, options), (value) =>
    typeof value === "string" ? (readBool(value.trim()) ?? value) : value,
  );
}

/** Any value, printed. As a command's last parameter, it takes the rest of the line. */
export function text<const O extends Presence<string> = None>(name: string, options?: O): Param<Given<string, O>> {
  return { ...loosen(arg.text(name, options), print), accepts: ["any"] };
}

export function member<E extends EnumName, const O extends Presence<Enum<E>> = None>(
  name: string,
  of: E,
  options?: O,
): Param<Given<Enum<E>, O>> {
  return loosen(arg.member(name, of, { ...options, anyCase: true })) as Param<Given<Enum<E>, O>>;
}

/** A command's first argument: a user id. For one that nobody has, the command is skipped with a warning. */
export function eachPlayer(name: string): Param<Player> {
  const param: Param<Players> = {
    name,
    expects: "a user id, such as {Player.UserId}",
    accepts: ["text", "players"],
    form: "each",
    needs: ["players"],
    convert(value, { host, scheduler }) {
      if (isPlayers(value)) return playerList(value);
      const id = print(value);
      const player = host.players().find(({ userId }) => userId === id);
      if (!player)
        scheduler.report(
          "warning",
          `No player has the user id ${quote(id)}, so this command did nothing. Pass {Player.UserId}.`,
        );
      return player ?? [];
    },
  };
  return defineParam(param, undefined) as Param as Param<Player>;
}
