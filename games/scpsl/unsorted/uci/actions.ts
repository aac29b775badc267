// What a command and a method of Player both do.
import type { Env } from "../../../../runtime/engine/env.js";
import type { Player } from "../../../../runtime/values/value.js";
import type { Item, ItemType } from "../model/item.js";

export function firstItem({ inventory }: Player, type: ItemType): Item | undefined {
  return inventory.find((item) => item.type === type);
}

export function clearItems({ host }: Env<"destroyItem">, player: Player): void {
  for (const item of player.inventory) host.destroyItem(item);
}

export function clearEffects({ host }: Env<"setEffect">, player: Player): void {
  for (const { name } of player.effects) host.setEffect(player, name, 0, 0, false);
}
