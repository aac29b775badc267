import type { Enum } from "../game/enums.js";
import type { Item } from "../game/item.js";
import type { Player } from "../game/player.js";

export interface ItemHost {
  /** Null when nothing came into the inventory: it is full, or the type is ammunition. */
  giveItem(player: Player, type: Enum<"ItemType">, customId?: number): Item | null;
  /** Puts one of the player's items in their hand, or empties it. */
  equip(player: Player, item: Item | null): void;
}
