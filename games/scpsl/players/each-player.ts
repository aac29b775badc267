// For SER's methods that do the same to each of several players.
import { defineMethod, type Method, type Param } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";

export const players = arg.eachPlayer("players");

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
