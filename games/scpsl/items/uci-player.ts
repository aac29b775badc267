import { memberMethod, property, setter } from "../../../runtime/declare/index.js";
import { INDEX } from "../../../runtime/declare/member.js";
import type { Env } from "../../../runtime/engine/env.js";
import { Collection, type Player } from "../../../runtime/values/value.js";
import { ENUMS } from "../enums.js";
import type { Pickup } from "../pickups/model.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { instanceTable, playerField, serProperties } from "../uci/tables.js";
import { MOST_AMMO, ammoOf } from "./ammo.js";
import { INVENTORY_SLOTS, type Item, type ItemType } from "./model.js";

export function firstItem({ inventory }: Player, type: ItemType): Item | undefined {
  return inventory.find((item) => item.type === type);
}

export function clearItems({ host }: Env<"destroyItem">, player: Player): void {
  for (const item of player.inventory) host.destroyItem(item);
}

/** Those of the bowl in SCP-330's room. */
const COMMON_CANDIES = ENUMS.CandyKindID.slice(ENUMS.CandyKindID.indexOf("Rainbow"), ENUMS.CandyKindID.indexOf("Pink"));

const itemOrType = param.thingOr("Item", param.itemType);
const rounds = param.whole("rounds", { min: 0, max: MOST_AMMO });
const addReason = param.ignored("reason");

/** A handler of one drop may take the next item from them. */
function dropItems({ host }: Env<"dropItem">, player: Player): Pickup[] {
  const dropped: Pickup[] = [];
  for (const item of player.inventory) {
    if (item.owner !== player) continue;
    const pickup = host.dropItem(item);
    if (pickup) dropped.push(pickup);
  }
  return dropped;
}

function dropAmmo({ host }: Env<"dropAmmo">, player: Player): void {
  for (const type of player.ammo.keys()) host.dropAmmo(player, type);
}

function clearAmmo({ host }: Env<"setAmmo">, player: Player): void {
  for (const type of player.ammo.keys()) host.setAmmo(player, type, 0);
}

/** What `Player.Ammo` gives. */
export const ammoTable = instanceTable<{ readonly owner: Player }>("ref:AmmoDictionary", {
  members: {
    [INDEX]: memberMethod({
      summary: "The spare rounds of one type.",
      params: [param.ammoType],
      returns: "whole",
      run: ({ owner }, _, type) => ammoOf(owner, type),
    }),
    Count: property("whole", "How many types they have rounds of.", ({ owner }) => owner.ammo.size),
    Any: property("bool", "Whether they have any rounds.", ({ owner }) => owner.ammo.size > 0),
    Keys: property("list:enum:ItemType", "Those types.", ({ owner }) => Collection.of(owner.ammo.keys())),
    Values: property("list:whole", "The rounds of each.", ({ owner }) => Collection.of(owner.ammo.values())),
  },
  unsimulated: "First Last Random Add Remove Clear ContainsKey ContainsValue TryGetValue",
});

export const playerInventoryMembers: Members<Player> = {
  ...serProperties<Player>("player", "Items=inventory"),
  CurrentItem: property("ref:Item", "The item in their hand, or null.", (player) => player.heldItem, {
    setter: setter(param.thing("item", "Item", param.OPTIONAL), ["equip"], (player, item, { host }) =>
      host.equip(player, item ?? null),
    ),
  }),
  Ammo: property("ref:AmmoDictionary", "Their spare rounds, by type.", (owner) => ({ kind: "AmmoDictionary", owner })),
  IsInventoryFull: property("bool", "Whether they have no free slot.", (it) => it.inventory.length >= INVENTORY_SLOTS),
  IsWithoutItems: property("bool", "Whether they carry no item.", (player) => player.inventory.length === 0),
  IsOutOfAmmo: property("bool", "Whether they have no spare rounds.", (player) => player.ammo.size === 0),
  IsDisarmed: playerField("isDisarmed", param.bool("isDisarmed")),
  DisarmedBy: property("player?", "Who cuffed them, or null.", (player) => player.disarmedBy, {
    setter: setter(param.player("disarmer", param.OPTIONAL), ["set"], (player, by, { host }) =>
      host.set(player, "disarmedBy", by ?? null),
    ),
  }),
  AddItem: memberMethod({
    summary: "Gives them a new item or a pickup's, and returns it. Null if it did not fit.",
    params: [param.thingOr("Pickup", param.itemType), ...addReason],
    returns: "ref:Item",
    needs: ["giveItem", "pickUp"],
    run(player, { host }, wanted) {
      if (typeof wanted === "string") return host.giveItem(player, wanted);
      const isTaken = host.pickUp(player, wanted);
      return isTaken && wanted.item.owner === player ? wanted.item : null;
    },
  }),
  RemoveItem: memberMethod({
    summary: "Destroys one of their items, or up to `most` of a type.",
    params: [itemOrType, param.whole("most", { min: 0, default: 1 })],
    needs: ["destroyItem"],
    run(player, { host }, unwanted, most) {
      const matches = player.inventory.filter((item) => item === unwanted || item.type === unwanted);
      for (const item of matches.slice(0, most)) host.destroyItem(item);
    },
  }),
  DropItem: memberMethod({
    summary: "Makes them drop an item, or their first of a type, and returns the pickup. Null if nothing fell.",
    params: [itemOrType],
    returns: "ref:Pickup",
    needs: ["dropItem"],
    run(player, { host }, wanted) {
      const item = typeof wanted === "string" ? firstItem(player, wanted) : wanted;
      return item?.owner === player ? host.dropItem(item) : null;
    },
  }),
  DropAllItems: memberMethod({
    summary: "Makes them drop every item, and returns the pickups.",
    returns: "list:ref:Pickup",
    needs: ["dropItem"],
    run: (player, env) => Collection.of(dropItems(env, player)),
  }),
  DropAllAmmo: memberMethod({
    summary: "Makes them drop their spare rounds.",
    needs: ["dropAmmo"],
    run: (player, env) => dropAmmo(env, player),
  }),
  DropEverything: memberMethod({
    summary: "Makes them drop their items and spare rounds.",
    needs: ["dropItem", "dropAmmo"],
    run(player, env) {
      dropItems(env, player);
      dropAmmo(env, player);
    },
  }),
  ClearItems: memberMethod({
    summary: "Destroys their items.",
    needs: ["destroyItem"],
    run: (player, env) => clearItems(env, player),
  }),
  ClearAmmo: memberMethod({
    summary: "Destroys their spare rounds.",
    needs: ["setAmmo"],
    run: (player, env) => clearAmmo(env, player),
  }),
  ClearInventory: memberMethod({
    summary: "Destroys their spare rounds and their items, or only one of the two.",
    params: [param.bool("ammo", { default: true }), param.bool("items", { default: true })],
    needs: ["destroyItem", "setAmmo"],
    run(player, env, ammo, items) {
      if (ammo) clearAmmo(env, player);
      if (items) clearItems(env, player);
    },
  }),
  AddAmmo: memberMethod({
    summary: "Gives them spare rounds, whatever their armour allows.",
    params: [param.ammoType, rounds],
    needs: ["setAmmo"],
    run: (player, { host }, type, added) =>
      host.setAmmo(player, type, Math.min(MOST_AMMO, ammoOf(player, type) + added)),
  }),
  SetAmmo: memberMethod({
    summary: "Sets their spare rounds of one type.",
    params: [param.ammoType, rounds],
    needs: ["setAmmo"],
    run: (player, { host }, type, count) => host.setAmmo(player, type, count),
  }),
  GetAmmo: memberMethod({
    summary: "Their spare rounds of one type.",
    params: [param.ammoType],
    returns: "whole",
    run: (player, _, type) => ammoOf(player, type),
  }),
  GiveCandy: memberMethod({
    summary: "Puts a candy in their SCP-330 bag, or in a new one.",
    params: [param.member("candy", "CandyKindID"), ...addReason],
    needs: ["giveCandy"],
    run: (player, { host }, candy) => void host.giveCandy(player, candy),
  }),
  GiveRandomCandy: memberMethod({
    summary: "Gives them one of the six common candies.",
    params: addReason,
    needs: ["giveCandy"],
    run: (player, { host, dice }) => void host.giveCandy(player, COMMON_CANDIES[dice.index(COMMON_CANDIES.length)]),
  }),
};
