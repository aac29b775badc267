import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";
import type { Pickup } from "../pickups/model.js";
import type { RoleType } from "../roles/model.js";
import type { AmmoItemType, FirearmItem, Item, ItemType } from "./model.js";

export interface ItemHost {
  /** Null when nothing came into the inventory: it is full, or the type is ammunition. */
  giveItem(player: Player, type: ItemType, customId?: number): Item | null;
  /** Into their SCP-330 bag, or a new one. False if there is no room. */
  giveCandy(player: Player, candy: Enum<"CandyKindID">): boolean;
  /** Adds the items and ammunition that the role starts with. */
  grantLoadout(player: Player, role: RoleType): void;
  /** Sets their spare rounds of one type. */
  setAmmo(player: Player, type: AmmoItemType, rounds: number): void;
  /** Sets how many rounds they can pick up, whatever their armour. */
  setAmmoLimit(player: Player, type: AmmoItemType, rounds: number): void;
  /** Puts one of the player's items in their hand, or empties it. */
  equip(player: Player, item: Item | null): void;
  /** Uses the held item, or another of theirs, as the player would but at once. False if it cannot be used. */
  useItem(player: Player, item?: Item): boolean;
  /** Fills a carried gun from its owner's spare rounds. False if nothing changed. */
  reload(firearm: FirearmItem): boolean;
  /** Empties a carried gun into its owner's spare rounds. False if nothing changed. */
  unload(firearm: FirearmItem): boolean;
  /** Hands a carried item to another player, if they have room. */
  moveItem(item: Item, to: Player): void;
  /** At its owner's feet. Null if nobody carries it, or the drop was cancelled. */
  dropItem(item: Item): Pickup | null;
  /** Drops all their spare rounds of one type. */
  dropAmmo(player: Player, type: AmmoItemType): void;
  /** Drops that many, or all that they have. */
  dropRounds(player: Player, type: AmmoItemType, rounds: number): void;
  /** Wherever it is: in an inventory or on the ground. */
  destroyItem(item: Item): void;
}
