import type { Player } from "../../../runtime/values/value.js";
import type { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import type { Item, Scp330Item } from "../items/model.js";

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

export interface PickupEntities {
  Pickup: Pickup;
  AmmoPickup: AmmoPickup;
  Scp330Pickup: Pickup<Scp330Item>;
  Projectile: Pickup;
  TimedGrenadeProjectile: TimedGrenade;
}
