import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";
import type { ItemType } from "../items/model.js";
import type { Pickup, TimedGrenade } from "./model.js";

export interface PickupHost {
  /** What lies on the map, live grenades included. */
  pickups(): readonly Pickup[];
  /** It is not on the map until `spawnPickup`. */
  createPickup(type: ItemType, customId?: number): Pickup;
  /** Its fuse is lit by `spawnPickup`. */
  createGrenade(type: "GrenadeHE" | "GrenadeFlash", attacker: Player): TimedGrenade;
  /** Puts a pickup that was made but not yet spawned on the map. */
  spawnPickup(pickup: Pickup, position: Vector3): void;
  /** From any distance, locked or not. False if they took nothing. */
  pickUp(player: Player, pickup: Pickup): boolean;
  /** A grenade's blast, at once. */
  explode(position: Vector3, attacker?: Player): void;
}
