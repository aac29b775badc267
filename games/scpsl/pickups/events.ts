import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const pickupEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("DroppedAmmo", "player type:enum:ItemType amount:number ammoPickup:ref:AmmoPickup", "A player dropped ammunition."),
    notice("DroppedItem", "player pickup:ref:Pickup throw=:bool", "A player dropped an item."),
    cancellable("DroppingAmmo", "player type=:enum:ItemType amount=:number", "A player is about to drop ammunition."),
    cancellable("DroppingItem", "player item:ref:Item throw=:bool", "A player is about to drop an item."),
    notice("PickedUpAmmo", "player ammoType:enum:ItemType ammoAmount:number ammoPickup?:ref:AmmoPickup", "A player picked up ammunition."),
    notice("PickedUpArmor", "player bodyArmorItem?:ref:BodyArmorItem", "A player picked up body armour."),
    notice("PickedUpItem", "player item:ref:Item", "A player picked up an item."),
    notice("PickedUpScp330", "player candyPickup:ref:Scp330Pickup candyItem:ref:Scp330Item", "A player picked up dropped candy."),
    cancellable("PickingUpAmmo", "player ammoType:enum:ItemType ammoAmount=:number ammoPickup:ref:AmmoPickup", "A player is about to pick up ammunition."),
    cancellable("PickingUpArmor", "player bodyArmorPickup:ref:BodyArmorPickup", "A player is about to pick up body armour."),
    cancellable("PickingUpItem", "player pickup:ref:Pickup", "A player is about to pick up an item."),
    cancellable("PickingUpScp330", "player candyPickup:ref:Scp330Pickup", "A player is about to pick up dropped candy."),
    notice("SearchedAmmo", "player ammoPickup:ref:AmmoPickup", "A player finished reaching for ammunition."),
    notice("SearchedArmor", "player bodyArmorPickup:ref:BodyArmorPickup", "A player finished reaching for body armour."),
    notice("SearchedPickup", "player pickup:ref:Pickup", "A player finished reaching for a pickup."),
    cancellable("SearchingAmmo", "player ammoPickup:ref:AmmoPickup", "A player is about to start reaching for ammunition."),
    cancellable("SearchingArmor", "player bodyArmorPickup:ref:BodyArmorPickup", "A player is about to start reaching for body armour."),
    cancellable("SearchingPickup", "player pickup:ref:Pickup", "A player is about to start reaching for a pickup."),
    notice("ThrewItem", "player pickup:ref:Pickup rigidbody:ref:Rigidbody", "A player tossed an item away."),
    notice("ThrewProjectile", "player throwableItem:ref:ThrowableItem projectile:ref:Projectile projectileSettings:ref:ProjectileSettings fullForce:bool", "A player threw a grenade or another projectile."),
    cancellable("ThrowingItem", "player pickup:ref:Pickup rigidbody:ref:Rigidbody", "A player is about to toss an item away."),
    cancellable("ThrowingProjectile", "player throwableItem:ref:ThrowableItem projectileSettings=:ref:ProjectileSettings fullForce=:bool", "A player is about to throw a grenade or another projectile."),
  ]),
  ...group("Server", [
    notice("ExplosionSpawned", "player? position:ref:Vector3 settings:ref:ExplosionGrenade explosionType:enum:ExplosionType destroyDoors:bool", "An explosion went off."),
    cancellable("ExplosionSpawning", "player?= position=:ref:Vector3 settings=:ref:ExplosionGrenade explosionType=:enum:ExplosionType destroyDoors=:bool", "An explosion is about to go off."),
    notice("ItemSpawned", "pickup:ref:Pickup", "The map placed one of its starting items."),
    cancellable("ItemSpawning", "itemType=:enum:ItemType", "The map is about to place one of its starting items."),
    notice("PickupCreated", "pickup:ref:Pickup", "A pickup came into being, from whatever cause."),
    notice("PickupDestroyed", "pickup:ref:Pickup", "A pickup was removed from the map."),
    notice("ProjectileExploded", "timedGrenade:ref:TimedGrenadeProjectile player? position:ref:Vector3", "A grenade with a fuse exploded."),
    cancellable("ProjectileExploding", "timedGrenade:ref:TimedGrenadeProjectile player?= position=:ref:Vector3", "A grenade with a fuse is about to explode."),
  ]),
];
