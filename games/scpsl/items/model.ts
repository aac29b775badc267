import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";
import type { Pickup } from "../pickups/model.js";

export type ItemType = Enum<"ItemType">;
export type AmmoItemType = Extract<ItemType, `Ammo${string}`>;

export const INVENTORY_SLOTS = 8;

/** An item stays the same object when it is dropped and picked up. Durations are milliseconds. */
export interface Item {
  readonly kind: string;
  readonly type: ItemType;
  readonly category: Enum<"ItemCategory">;
  readonly serial: number;
  /** Kilograms. */
  readonly weight: number;
  /** How rare the game holds it to be. Without it, it is common. */
  readonly tierFlags?: readonly Enum<"ItemTierFlags">[];
  /** The id of the UCI item that it is. */
  readonly customId?: number;
  readonly addReason: "Undefined" | "AdminCommand" | "StartingItem" | "PickedUp";
  /** Whose inventory it is in. */
  readonly owner: Player | null;
  /** What it lies on the ground as. */
  readonly pickup: Pickup | null;
  readonly isDestroyed: boolean;
}

export interface FirearmItem extends Item {
  /** `None` for a gun that takes no spare rounds. */
  readonly ammoType: AmmoItemType | "None";
  readonly storedAmmo: number;
  readonly chamberedAmmo: number;
  readonly maxAmmo: number;
  /** Shots a second. */
  readonly firerate: number;
  readonly isCocked: boolean;
  readonly isMagazineInserted: boolean;
  readonly isReloading: boolean;
  readonly isFlashlightEnabled: boolean;
}

export interface UsableItem extends Item {
  readonly useDuration: number;
  readonly isUsing: boolean;
}

export interface Scp330Item extends UsableItem {
  readonly candies: readonly Enum<"CandyKindID">[];
  /** The place of the candy that is eaten next, from 0. Without it, the first. */
  readonly selectedCandy?: number;
}

/** The game's own object behind a bag of SCP-330, which scripts reach through `base`. */
export interface Scp330Bag {
  readonly kind: "Scp330Bag";
  readonly item: Scp330Item;
}

export function tiersOf({ tierFlags }: Item): readonly Enum<"ItemTierFlags">[] {
  return tierFlags?.length ? tierFlags : ["Common"];
}

export interface RadioItem extends Item {
  readonly range: Enum<"RadioRangeLevel">;
  readonly batteryPercent: number;
}

export interface CoinItem extends Item {
  /** Null before the first flip. */
  readonly wasTails: boolean | null;
}

export interface KeycardItem extends Item {
  readonly permissions: readonly Enum<"DoorPermissionFlags">[];
}

export interface LightItem extends Item {
  readonly isEmitting: boolean;
}

export interface ItemEntities {
  Item: Item;
  FirearmItem: FirearmItem;
  UsableItem: UsableItem;
  Scp330Item: Scp330Item;
  Scp330Bag: Scp330Bag;
  RadioItem: RadioItem;
  CoinItem: CoinItem;
  KeycardItem: KeycardItem;
  LightItem: LightItem;
}

const NO_AMMO: Player["ammo"] = new Map();

/** This feature's part of a player. */
export interface InventoryFields {
  readonly inventory: readonly Item[];
  readonly heldItem: Item | null;
  /** Spare rounds. A type that they have none of is absent. */
  readonly ammo: ReadonlyMap<AmmoItemType, number>;
  /** Limits that scripts have set in place of those of their armour. */
  readonly ammoLimits: ReadonlyMap<AmmoItemType, number>;
  readonly isDisarmed: boolean;
  readonly disarmedBy: Player | null;
}

export function startingInventoryFields(): InventoryFields {
  return {
    inventory: [],
    heldItem: null,
    ammo: NO_AMMO,
    ammoLimits: NO_AMMO,
    isDisarmed: false,
    disarmedBy: null,
  };
}
