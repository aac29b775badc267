import type { Env } from "../../../engine/env.js";
import type { PlayerSource } from "../../../game/facility-systems.js";
import type { Player } from "../../../game/player.js";

/**
 * The players of a rule or a speaker. An argument is worked out once, before the call, so all that `update` can follow
 * is `@all`, which is known by being the host's own array.
 */
export function playerSource({ host }: Env<"players">, given: readonly Player[], update: boolean): PlayerSource {
  return update && given === host.players() ? () => host.players() : () => given;
}
