// Pickups for the events that a scenario fires. Each is made for its event, and is not in play.
import type { ItemType } from "../../../games/scpsl/items/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import { ifKind, newItem } from "../items/samples.js";
import { Grenades } from "./grenades.js";
import { createPickup } from "./pickups.js";

const PICKUPS: Record<string, ItemType> = {
  Pickup: "Medkit",
  AmmoPickup: "Ammo9x19",
  BodyArmorPickup: "ArmorLight",
  Scp330Pickup: "SCP330",
};
const PROJECTILES = ["Projectile", "TimedGrenadeProjectile", "ExplosionGrenade"];

export function registerPickupSamples(world: World): void {
  const registerPickup = (kind: string, usual: ItemType, make: typeof createPickup): void =>
    void world.samples.set(kind, (player: Player | undefined, wanted: string = usual) => {
      const item = newItem(world, wanted);
      const pickup = item && make(item, player ?? null);
      if (pickup && player) pickup.position = player.position;
      return ifKind(kind, pickup);
    });
  for (const [kind, usual] of Object.entries(PICKUPS)) registerPickup(kind, usual, createPickup);
  for (const kind of PROJECTILES)
    registerPickup(kind, "GrenadeHE", (item, thrower) => world.part(Grenades).create(item, thrower ?? null));
}
