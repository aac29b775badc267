import type { ItemHost } from "../../../games/scpsl/items/host.js";
import type { World } from "../../world/world.js";
import { Pickups } from "../pickups/pickups.js";
import { hookItemFields } from "./fields.js";
import { load } from "./firearms.js";
import { Inventories } from "./inventory.js";
import { loadoutOf } from "./loadouts.js";
import { registerItemSamples } from "./samples.js";
import { useItem } from "./use.js";

export function itemHost(world: World): ItemHost {
  const inventories = world.part(Inventories);
  const pickups = world.part(Pickups);
  hookItemFields(world);
  registerItemSamples(world);
  return {
    giveItem: (player, type, customId) => inventories.give(player, type, customId),
    giveCandy: (player, candy) => inventories.giveCandy(player, candy),
    grantLoadout(player, role) {
      if (!player.isConnected) return;
      inventories.stock(player, loadoutOf(role));
      world.record("loadout", { player: player.name, role });
    },
    setAmmo: (player, type, rounds) => inventories.setAmmo(player, type, rounds),
    setAmmoLimit: (player, type, rounds) => inventories.setAmmoLimit(player, type, rounds),
    equip: (player, item) => inventories.equip(player, item),
    useItem: (player, item) => useItem(world, player, item ?? player.heldItem),
    reload: (firearm) => load(world, firearm, "Reload"),
    unload: (firearm) => load(world, firearm, "Unload"),
    moveItem: (item, to) => inventories.move(item, to),
    dropItem: (item) => pickups.dropItem(item),
    dropAmmo: (player, type) => pickups.dropAmmo(player, type),
    dropRounds: (player, type, rounds) => pickups.dropAmmo(player, type, rounds),
    destroyItem: (item) => pickups.destroyItem(item),
  };
}
