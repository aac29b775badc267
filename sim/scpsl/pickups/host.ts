import type { PickupHost } from "../../../games/scpsl/pickups/host.js";
import type { World } from "../../world/world.js";
import { Inventories } from "../items/inventory.js";
import { Grenades } from "./grenades.js";
import { Pickups, createPickup } from "./pickups.js";
import { registerPickupSamples } from "./samples.js";

export function pickupHost(world: World): PickupHost {
  const inventories = world.part(Inventories);
  const pickups = world.part(Pickups);
  const grenades = world.part(Grenades);
  registerPickupSamples(world);
  return {
    pickups: () => [...pickups.all],
    createPickup: (type, customId) => createPickup(inventories.create(type, customId)),
    createGrenade: (type, attacker) => grenades.createNew(type, attacker),
    spawnPickup(pickup, position) {
      if (pickup.isSpawned || pickup.isDestroyed) return;
      grenades.light(pickup);
      pickups.spawn(pickup, position);
    },
    pickUp: (player, pickup) => pickups.pickUp(player, pickup),
    explode: (position, attacker) => grenades.explode(position, attacker),
  };
}
