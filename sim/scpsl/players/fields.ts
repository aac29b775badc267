// How `host.set` reaches the fields of a player.
import { createPlayer } from "../../../games/scpsl/players/create-player.js";
import type { Player } from "../../../runtime/values/value.js";
import { plain } from "../../world/core.js";
import type { World } from "../../world/world.js";
import type { Body } from "./life.js";

/** Like `world.onSet`, but nothing is done to a player who has left. */
export function onSetPlayer<Field extends keyof Player>(
  world: World,
  field: Field,
  setter: (player: Body, value: Player[Field]) => void,
): void {
  world.onSet<Player, Field>("Player", field, (player, value) => {
    if (player.isConnected) setter(player, value);
  });
}

/** A plain `host.set`, for a value that may not be the one that was asked for. */
export function store<Target, Field extends keyof Target>(
  world: World,
  target: Target,
  field: Field,
  value: Target[Field],
): void {
  target[field] = value;
  world.record("set", { target: plain(target), property: field, value: plain(value) });
}

/** Makes every field a stored value. Features then take over those that are more, so this must come before them. */
export function storePlayerFields(world: World): void {
  // A custom role must be able to end when its player leaves.
  for (const field of Object.keys(createPlayer("")) as (keyof Player)[]) {
    if (field !== "customRole") onSetPlayer(world, field, (player, value) => store(world, player, field, value));
  }
}
