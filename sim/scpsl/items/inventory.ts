import type { Enum } from "../../../games/scpsl/enums.js";
import { ammoOf, isAmmo, MOST_AMMO, ROUNDS_IN_BOX } from "../../../games/scpsl/items/ammo.js";
import {
  INVENTORY_SLOTS,
  type AmmoItemType,
  type Item,
  type ItemType,
  type Scp330Item,
} from "../../../games/scpsl/items/model.js";
import { isKind } from "../../../runtime/declare/arg.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Mutable, World } from "../../world/world.js";
import type { Body } from "../players/life.js";
import { COMMON_CANDIES, itemFields, tiersOfType, traitsOf } from "./catalogue.js";
import { CustomItems } from "./custom-items.js";
import type { Loadout } from "./loadouts.js";

const CANDIES_IN_BAG = 6;

export function hasRoom(player: Player): boolean {
  return player.isConnected && player.inventory.length < INVENTORY_SLOTS;
}

/** What players carry. */
export class Inventories {
  private lastSerial = 0;

  constructor(private readonly world: World) {
    world.on("newMap", () => (this.lastSerial = 0));
  }

  /** Nobody has it yet. `label` is what the trace calls it. */
  create(type: ItemType, customId?: number): Mutable<Item> & { label: string } {
    const item: Mutable<Item> & { label: string } = {
      ...traitsOf(type),
      ...(type === "SCP330" && { candies: [this.world.runtime.env.dice.pick(COMMON_CANDIES)] }),
      type,
      label: type,
      tierFlags: tiersOfType(type),
      serial: ++this.lastSerial,
      customId,
      addReason: "Undefined",
      owner: null,
      pickup: null,
      isDestroyed: false,
    };
    return customId === undefined ? item : Object.assign(item, this.world.part(CustomItems).magazineOf(item));
  }

  give(player: Player, type: ItemType, customId?: number): Item | null {
    if (isAmmo(type)) this.setAmmo(player, type, ammoOf(player, type) + ROUNDS_IN_BOX[type]);
    if (isAmmo(type) || type === "None") return null;
    if (!hasRoom(player)) return this.lose(player, type);
    const item = this.insert(player, this.create(type, customId), "AdminCommand");
    this.world.record("giveItem", { player: player.name, ...itemFields(item) });
    this.world.part(CustomItems).trigger("OnAdded", player, item);
    return item;
  }

  giveCandy(player: Player, candy: Enum<"CandyKindID">): boolean {
    const owned = player.inventory.find((item) => isKind(item, "Scp330Item"));
    const hasSpace = owned ? player.isConnected && owned.candies.length < CANDIES_IN_BAG : hasRoom(player);
    if (candy === "None") return false;
    if (!hasSpace) return this.lose(player, "SCP330") ?? false;
    const bag = (owned ?? this.insert(player, this.create("SCP330"), "AdminCommand")) as Mutable<Scp330Item>;
    bag.candies = [...(owned?.candies ?? []), candy];
    this.world.record("giveCandy", { player: player.name, candy });
    return true;
  }

  private lose(player: Player, item: ItemType): null {
    if (player.isConnected) this.world.record("noRoom", { player: player.name, item });
    return null;
  }

  setAmmo(player: Player, type: AmmoItemType, rounds: number): void {
    if (!player.isConnected) return;
    this.addAmmo(player, type, Math.trunc(rounds) - ammoOf(player, type));
    this.world.record("ammo", { player: player.name, item: type, rounds: ammoOf(player, type) });
  }

  setAmmoLimit(player: Body, type: AmmoItemType, rounds: number): void {
    if (!player.isConnected) return;
    player.ammoLimits = new Map(player.ammoLimits).set(type, rounds);
    this.world.record("ammoLimit", { player: player.name, item: type, rounds });
  }

  equip(player: Body, item: Item | null): void {
    const isPossible = (): boolean =>
      player.isConnected && item !== player.heldItem && (!item || item.owner === player);
    const event = { player, oldItem: player.heldItem ?? undefined, newItem: item ?? undefined };
    if (!isPossible()) return;
    if (!this.world.emit("ChangingItem", event)) return;
    if (!isPossible()) return;
    player.heldItem = item;
    this.world.record("equip", { player: player.name, ...(item ? itemFields(item) : { item: "None" }) });
    this.world.emit("ChangedItem", event);
    this.world.part(CustomItems).unequip(player, event.oldItem ?? null);
    this.world.part(CustomItems).trigger("OnChangedItem", player, item);
  }

  move(item: Item, to: Player): void {
    const { owner } = item;
    if (!owner || owner === to || !hasRoom(to)) return;
    this.remove(item);
    this.insert(to, item, "AdminCommand");
    this.world.record("moveItem", { player: owner.name, ...itemFields(item), receiver: to.name });
  }

  // The rest are steps of larger changes: they fire no event and leave no record.

  insert(player: Body, item: Mutable<Item>, reason: Item["addReason"]): Item {
    item.owner = player;
    item.addReason = reason;
    player.inventory = [...player.inventory, item];
    return item;
  }

  remove(item: Mutable<Item>): void {
    const owner: Body | null = item.owner;
    if (!owner) return;
    item.owner = null;
    owner.inventory = owner.inventory.filter((each) => each !== item);
    if (owner.heldItem === item) owner.heldItem = null;
  }

  consume(item: Mutable<Item>): void {
    this.remove(item);
    item.isDestroyed = true;
  }

  /** `rounds` may be negative. */
  addAmmo(player: Body, type: AmmoItemType, rounds: number): void {
    const total = Math.min(MOST_AMMO, ammoOf(player, type) + rounds);
    const ammo = new Map(player.ammo).set(type, total);
    if (!(total > 0)) ammo.delete(type);
    player.ammo = ammo;
  }

  stock(player: Player, { items, ammo }: Loadout): void {
    for (const type of items) {
      if (isAmmo(type)) this.addAmmo(player, type, ROUNDS_IN_BOX[type]);
      else if (type !== "None" && hasRoom(player)) this.insert(player, this.create(type), "StartingItem");
    }
    for (const [type, rounds] of ammo) this.addAmmo(player, type, rounds);
  }

  empty(player: Body): void {
    for (const item of player.inventory) this.consume(item);
    player.ammo = new Map();
  }

  replace(player: Player, items: readonly ItemType[]): void {
    this.empty(player);
    this.stock(player, { items, ammo: [] });
  }
}
