// Items for the events that a scenario fires.
import { ENUMS } from "../../../games/scpsl/enums.js";
import type { ItemType } from "../../../games/scpsl/items/model.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { isA } from "../../../runtime/declare/types.js";
import type { World } from "../../world/world.js";
import { Inventories } from "./inventory.js";

/** The type that each kind is made of when the scenario names none. */
const ITEMS: Record<string, ItemType> = {
  Item: "Medkit",
  FirearmItem: "GunCOM15",
  RevolverFirearm: "GunRevolver",
  Scp127Firearm: "GunSCP127",
  UsableItem: "Medkit",
  Scp330Item: "SCP330",
  RadioItem: "Radio",
  CoinItem: "Coin",
  KeycardItem: "KeycardJanitor",
  BodyArmorItem: "ArmorLight",
  JailbirdItem: "Jailbird",
  Scp1509Item: "SCP1509",
  ThrowableItem: "GrenadeHE",
  LightItem: "Flashlight",
};

const findType = nameFinder(ENUMS.ItemType, true);

export function ifKind<Thing extends { kind: string }>(kind: string, thing: Thing | undefined): Thing | undefined {
  return thing && isA(`ref:${thing.kind}`, `ref:${kind}`) ? thing : undefined;
}

/** It is made for the event, and is not in play. */
export function newItem(world: World, wanted: string): ReturnType<Inventories["create"]> | undefined {
  const type = findType(wanted);
  return type && type !== "None" ? world.part(Inventories).create(type) : undefined;
}

/** An item is one that the player has, the held one first, or else a new one. */
export function registerItemSamples(world: World): void {
  for (const [kind, usual] of Object.entries(ITEMS)) {
    world.samples.set(kind, (player, wanted) => {
      const carried = [player?.heldItem ?? [], player?.inventory ?? []].flat();
      const own = carried.find((item) => ifKind(kind, item) && item.type === findType(wanted ?? item.type));
      return own ?? ifKind(kind, newItem(world, wanted ?? usual));
    });
  }
}
