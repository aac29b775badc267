import { isKind } from "../../../runtime/declare/arg.js";
import { ALL, defineMethod, type Declarations, type Param } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import type { Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { players } from "../players/each-player.js";
import { ammoOf, isAmmo, MOST_AMMO, ROUNDS_IN_BOX } from "./ammo.js";
import { itemEvents } from "./events.js";
import { INVENTORY_SLOTS, type Item, type ItemType } from "./model.js";
import { itemPolicy } from "./policy.js";

const itemType = arg.member("item", "ItemType");
const amount = arg.whole("amount", { min: 1, default: 1 });

/** A type stands for every such item on the server, carried or on the ground. */
const anyItems: Param<readonly Item[]> = {
  name: "items",
  expects: "an ItemType name, an Item reference or *",
  accepts: ["text", "ref:Item"],
  choices: itemType.choices,
  wildcard: true,
  needs: ["players", "pickups"],
  verify: (value) => void itemType.convert(value, undefined as unknown as Env),
  convert(value, env) {
    if (isKind(value, "Item")) return [value];
    const type = value === ALL ? undefined : itemType.convert(value, env);
    const carried = env.host.players().flatMap(({ inventory }) => inventory);
    return [...carried, ...env.host.pickups().map(({ item }) => item)].filter((item) => !type || item.type === type);
  },
};

/** Goes through what they carry now, passing over an item that an event's handler has since taken from them. */
function eachCarried(player: Player, items: readonly Item[], action: (item: Item) => unknown): void {
  for (const item of items) if (player.inventory.includes(item)) action(item);
}

function firstOfType({ inventory }: Player, type: ItemType, count: number): Item[] {
  return inventory.filter((item) => item.type === type).slice(0, count);
}

export const items: Declarations = {
  group: "Items",
  events: itemEvents,
  subkinds: {
    Item: [
      "FirearmItem",
      "UsableItem",
      "RadioItem",
      "CoinItem",
      "KeycardItem",
      "BodyArmorItem",
      "JailbirdItem",
      "Scp1509Item",
      "ThrowableItem",
      "LightItem",
    ],
    FirearmItem: ["RevolverFirearm", "Scp127Firearm"],
    UsableItem: ["Scp330Item"],
  },
  policies: { items: itemPolicy },
  methods: [
    defineMethod({
      name: "GiveItem",
      summary: "Puts items in players' inventories, as many as fit. Ammunition is counted in boxes.",
      params: [players, itemType, amount],
      needs: ["giveItem", "setAmmo"],
      run({ host }, player, type, count) {
        if (isAmmo(type))
          host.setAmmo(player, type, Math.min(MOST_AMMO, ammoOf(player, type) + count * ROUNDS_IN_BOX[type]));
        else for (let left = Math.min(count, INVENTORY_SLOTS); left > 0; left--) host.giveItem(player, type);
      },
    }),
    defineMethod({
      name: "AdvGiveItem",
      summary: "Gives a player one item and returns it. The reference is invalid if it did not fit.",
      params: [arg.player("player"), itemType],
      returns: "ref:Item",
      needs: ["giveItem"],
      run: ({ host }, player, type) => host.giveItem(player, type),
    }),
    defineMethod({
      name: "GiveCandy",
      summary: "Puts candy in players' SCP-330 bags, which hold six. One who has no bag gets one.",
      params: [players, arg.member("candy", "CandyKindID"), amount],
      needs: ["giveCandy"],
      run({ host }, player, candy, count) {
        for (let left = count; left > 0; left--) {
          const didFit = host.giveCandy(player, candy);
          if (!didFit) return;
        }
      },
    }),
    defineMethod({
      name: "GrantLoadout",
      summary: "Adds the items and ammunition that a role starts with to what players have.",
      params: [players, arg.member("role", "RoleTypeId")],
      needs: ["grantLoadout"],
      run: ({ host }, player, role) => host.grantLoadout(player, role),
    }),
    defineMethod({
      name: "ForceEquip",
      summary: "Puts an item in the hand of each player who carries one. Without a type, empties their hands.",
      params: [players, arg.member("item", "ItemType", { default: "None" })],
      needs: ["equip"],
      run({ host }, player, type) {
        const [item = null] = firstOfType(player, type, 1);
        if (item || type === "None") host.equip(player, item);
      },
    }),
    defineMethod({
      name: "DropItem",
      summary: "Makes players drop items of one type.",
      params: [players, itemType, amount],
      needs: ["dropItem"],
      run: ({ host }, player, type, count) =>
        eachCarried(player, firstOfType(player, type, count), (item) => host.dropItem(item)),
    }),
    defineMethod({
      name: "AdvDropItem",
      summary: "Makes whoever carries an item drop it, and returns the pickup.",
      params: [arg.reference("item", "Item")],
      returns: "ref:Pickup",
      needs: ["dropItem"],
      run({ host }, item) {
        if (item.owner) return host.dropItem(item);
        throw new ScriptError(
          `Nobody is carrying this ${item.type}, so it cannot be dropped. Test -> inInventory first.`,
        );
      },
    }),
    defineMethod({
      name: "DestroyItem",
      summary: "Takes items of one type out of players' inventories.",
      params: [players, itemType, amount],
      needs: ["destroyItem"],
      run: ({ host }, player, type, count) =>
        eachCarried(player, firstOfType(player, type, count), (item) => host.destroyItem(item)),
    }),
    defineMethod({
      name: "AdvDestroyItem",
      summary: "Removes one item, or all of a type, from the game: carried or on the ground.",
      params: [anyItems],
      needs: ["destroyItem"],
      run: ({ host }, unwanted) => unwanted.forEach((item) => host.destroyItem(item)),
    }),
    defineMethod({
      name: "ClearInventory",
      summary: "Takes all items and ammunition from players, and destroys or drops them.",
      params: [players, arg.options("mode", ["drop", "destroy"], { default: "destroy" })],
      needs: ["dropItem", "dropAmmo", "destroyItem", "setAmmo"],
      run({ host }, player, mode) {
        eachCarried(player, player.inventory, (item) =>
          mode === "drop" ? host.dropItem(item) : host.destroyItem(item),
        );
        for (const type of [...player.ammo.keys()]) {
          if (mode === "drop") host.dropAmmo(player, type);
          else host.setAmmo(player, type, 0);
        }
      },
    }),
    defineMethod({
      name: "SetRadioRange",
      summary: "Changes how far a radio reaches, or turns it off.",
      params: [arg.reference("radio", "RadioItem"), arg.member("range", "RadioRangeLevel")],
      needs: ["set"],
      run: ({ host }, radio, range) => host.set(radio, "range", range),
    }),
  ],
};
