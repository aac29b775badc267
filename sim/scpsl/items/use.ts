import type { Enum } from "../../../games/scpsl/enums.js";
import type { CoinItem, Item, LightItem, Scp330Item, UsableItem } from "../../../games/scpsl/items/model.js";
import { isKind } from "../../../runtime/declare/arg.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";
import { BLAST_RADIUS, Grenades } from "../pickups/grenades.js";
import { Pickups } from "../pickups/pickups.js";
import { hasBody, sameLife } from "../players/life.js";
import { itemFields } from "./catalogue.js";
import { CustomItems } from "./custom-items.js";
import { shoot } from "./firearms.js";
import { Inventories } from "./inventory.js";
import { CANDY_EFFECTS, ITEM_EFFECTS, REUSABLE, type ItemEffect } from "./item-effects.js";

/** Far enough that the thrower is safe. */
const THROW = { x: 0, y: 0, z: BLAST_RADIUS + 3 };

export function useItem(world: World, player: Player, item: Item | null): boolean {
  if (!hasBody(player) || item?.owner !== player) return false;
  if (item.customId !== undefined) world.part(CustomItems).warnOfUnsimulated(item);
  if (isKind(item, "UsableItem")) return useConsumable(world, player, item);
  if (isKind(item, "FirearmItem")) return shoot(world, player, item);
  if (isKind(item, "CoinItem")) return flip(world, player, item);
  if (isKind(item, "LightItem")) return toggle(world, player, item);
  if (item.kind === "ThrowableItem") return throwAhead(world, player, item);
  return false;
}

function useConsumable(world: World, player: Player, usableItem: Mutable<UsableItem>): boolean {
  if (usableItem.isUsing) return false;
  const isSameLife = sameLife(player);
  usableItem.isUsing = true;
  const isUncancelled = world.emit("UsingItem", { player, usableItem });
  const isAllowed = isUncancelled && usableItem.owner === player;
  if (isAllowed) {
    world.record("useItem", { player: player.name, ...itemFields(usableItem) });
    const isApplied = world.emit("ItemUsageEffectsApplying", { player, usableItem, continueProcess: false });
    for (const effect of isApplied ? takeDose(usableItem) : []) if (isSameLife()) effect(world.host, player);
    if (isApplied && isSameLife()) world.part(CustomItems).consume(player, usableItem);
    world.part(CustomItems).trigger("OnUse", player, usableItem);
    world.emit("UsedItem", { player, usableItem });
    if (isUsedUp(usableItem) && usableItem.owner === player) world.part(Inventories).consume(usableItem);
  }
  usableItem.isUsing = false;
  return isAllowed;
}

/** A custom item only does what its settings say. A bag gives up the chosen candy. */
function takeDose(item: UsableItem): readonly ItemEffect[] {
  if (item.customId !== undefined) return [];
  if (!isKind(item, "Scp330Item")) return ITEM_EFFECTS[item.type] ?? [];
  const bag: Mutable<Scp330Item> = item;
  const { selectedCandy = 0 } = bag;
  const candy = bag.candies[selectedCandy];
  bag.candies = bag.candies.toSpliced(selectedCandy, 1);
  bag.selectedCandy = 0;
  return CANDY_EFFECTS[candy] ?? [];
}

export function chooseCandy(item: Item, candy: Enum<"CandyKindID">): void {
  if (!isKind(item, "Scp330Item")) throw new Error(`${item.type} holds no candy. Put SCP330 in their hand first.`);
  if (!item.candies.includes(candy))
    throw new Error(`The bag has no ${candy} candy. It holds: ${item.candies.join(", ")}.`);
  const bag: Mutable<Scp330Item> = item;
  bag.selectedCandy = bag.candies.indexOf(candy);
}

function isUsedUp(item: UsableItem): boolean {
  if (item.customId !== undefined) return true;
  return isKind(item, "Scp330Item") ? item.candies.length === 0 : !REUSABLE.includes(item.type);
}

function flip(world: World, player: Player, coinItem: Mutable<CoinItem>): boolean {
  const event = { player, coinItem, isTails: world.runtime.env.dice.isTails() };
  if (!world.emit("FlippingCoin", event)) return false;
  coinItem.wasTails = event.isTails;
  world.record("flipCoin", { player: player.name, isTails: event.isTails });
  world.emit("FlippedCoin", event);
  return true;
}

function toggle(world: World, player: Player, lightItem: Mutable<LightItem>): boolean {
  const event = { player, lightItem, newState: !lightItem.isEmitting };
  if (!world.emit("TogglingFlashlight", event)) return false;
  lightItem.isEmitting = event.newState;
  world.record("useItem", { player: player.name, ...itemFields(lightItem) });
  world.emit("ToggledFlashlight", event);
  return true;
}

function throwAhead(world: World, player: Player, throwableItem: Item): boolean {
  const event = { player, throwableItem, projectileSettings: { kind: "ProjectileSettings" }, fullForce: true };
  if (!world.emit("ThrowingProjectile", event)) return false;
  if (throwableItem.owner !== player) return false;
  const grenades = world.part(Grenades);
  world.part(Inventories).remove(throwableItem);
  const projectile = grenades.create(throwableItem, player);
  world.record("throw", { player: player.name, ...itemFields(throwableItem) });
  grenades.light(projectile);
  world.part(Pickups).lay(projectile, player.position.plus(player.rotation.turn(THROW)));
  world.emit("ThrewProjectile", { ...event, projectile });
  return true;
}
