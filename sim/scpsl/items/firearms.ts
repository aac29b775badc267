import { ammoOf } from "../../../games/scpsl/items/ammo.js";
import type { FirearmItem } from "../../../games/scpsl/items/model.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";
import { itemFields } from "./catalogue.js";
import { CustomItems } from "./custom-items.js";
import { Inventories } from "./inventory.js";

type Firearm = Mutable<FirearmItem>;

/** Nobody aims, so a shot spends a round and hits nothing. */
export function shoot(world: World, player: Player, firearmItem: Firearm): boolean {
  const isLoaded = (): boolean => firearmItem.chamberedAmmo + firearmItem.storedAmmo > 0;
  if (!isLoaded()) {
    if (world.emit("DryFiringWeapon", { player, firearmItem })) world.emit("DryFiredWeapon", { player, firearmItem });
    return false;
  }
  if (!world.emit("ShootingWeapon", { player, firearmItem })) return false;
  if (firearmItem.owner !== player || !isLoaded()) return false;
  const custom = world.part(CustomItems);
  if (!custom.module(firearmItem, "InfiniteAmmo"))
    firearmItem[firearmItem.storedAmmo > 0 ? "storedAmmo" : "chamberedAmmo"]--;
  world.record("shoot", { player: player.name, ...itemFields(firearmItem), rounds: firearmItem.storedAmmo });
  world.emit("ShotWeapon", { player, firearmItem });
  custom.trigger("OnShot", player, firearmItem);
  return true;
}

/** Moves rounds between the gun and its owner's spare ones. */
export function load(world: World, firearmItem: Firearm, verb: "Reload" | "Unload"): boolean {
  const { owner: player, ammoType } = firearmItem;
  if (!player?.isConnected || ammoType === "None") return false;
  const roundsIn = (): number =>
    verb === "Unload"
      ? -firearmItem.storedAmmo
      : Math.max(0, Math.min(firearmItem.maxAmmo - firearmItem.storedAmmo, ammoOf(player, ammoType)));
  if (roundsIn() === 0) return false;
  if (!world.emit(`${verb}ingWeapon`, { player, firearmItem })) return false;
  if (firearmItem.owner !== player) return false;
  const rounds = roundsIn();
  firearmItem.storedAmmo += rounds;
  world.part(Inventories).addAmmo(player, ammoType, -rounds);
  world.record(verb === "Unload" ? "unload" : "reload", {
    player: player.name,
    ...itemFields(firearmItem),
    rounds: firearmItem.storedAmmo,
  });
  world.emit(`${verb}edWeapon`, { player, firearmItem });
  if (verb === "Reload") world.part(CustomItems).trigger("OnReload", player, firearmItem);
  return true;
}
