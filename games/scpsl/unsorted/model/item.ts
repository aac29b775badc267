import type { Player } from "../../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../../runtime/values/vector.js";
import type { Enum } from "../../enums.js";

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

export interface Pickup<Held extends Item = Item> {
  readonly kind: string;
  /** What picking it up gives. It has the type, serial, weight and `customId`. */
  readonly item: Held;
  readonly lastOwner: Player | null;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly isLocked: boolean;
  readonly isInUse: boolean;
  /** It is on the map now. */
  readonly isSpawned: boolean;
  readonly isDestroyed: boolean;
}

export interface AmmoPickup extends Pickup {
  readonly ammo: number;
}

export interface TimedGrenade extends Pickup {
  /** Milliseconds. The fuse burns while it is spawned. */
  readonly remainingTime: number;
}

export interface ItemEntities {
  Item: Item;
  FirearmItem: FirearmItem;
  UsableItem: UsableItem;
  Scp330Item: Scp330Item;
  RadioItem: RadioItem;
  CoinItem: CoinItem;
  KeycardItem: KeycardItem;
  LightItem: LightItem;
  Pickup: Pickup;
  AmmoPickup: AmmoPickup;
  Scp330Pickup: Pickup<Scp330Item>;
  Projectile: Pickup;
  TimedGrenadeProjectile: TimedGrenade;
}
