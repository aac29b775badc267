import { ROUNDS_IN_BOX, ammoLimit, ammoOf, isAmmo } from "../../../games/scpsl/items/ammo.js";
import type { AmmoItemType, Item } from "../../../games/scpsl/items/model.js";
import type { AmmoPickup, Pickup } from "../../../games/scpsl/pickups/model.js";
import { isKind } from "../../../runtime/declare/arg.js";
import type { Player } from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import { plain } from "../../world/core.js";
import type { Mutable, World } from "../../world/world.js";
import { itemFields } from "../items/catalogue.js";
import { CustomItems } from "../items/custom-items.js";
import { Inventories, hasRoom } from "../items/inventory.js";

const KINDS = new Map([
  ["BodyArmorItem", "BodyArmorPickup"],
  ["Scp330Item", "Scp330Pickup"],
]);

/** The item in the form that can lie on the ground. `label` is what the trace calls it. */
export function createPickup(item: Mutable<Item>, lastOwner: Player | null = null): Mutable<Pickup> {
  const { type } = item;
  const pickup = {
    kind: isAmmo(type) ? "AmmoPickup" : (KINDS.get(item.kind) ?? "Pickup"),
    label: type,
    item,
    lastOwner,
    position: Vector3.zero,
    rotation: Quaternion.none,
    isLocked: false,
    isInUse: false,
    isSpawned: false,
    isDestroyed: false,
    ...(isAmmo(type) && { ammo: ROUNDS_IN_BOX[type] }),
  };
  item.pickup = pickup;
  return pickup;
}

/** The events of picking up one sort of thing, and their payloads. */
function pickUpEvents(pickup: Pickup): readonly [sort: string, before: object, after: object] {
  const { kind, item } = pickup;
  if (kind === "BodyArmorPickup") return ["Armor", { bodyArmorPickup: pickup }, { bodyArmorItem: item }];
  if (kind === "Scp330Pickup") return ["Scp330", { candyPickup: pickup }, { candyPickup: pickup, candyItem: item }];
  return ["Item", { pickup }, { item }];
}

/** What lies on the map, and the ways between there and an inventory. */
export class Pickups {
  readonly all = new Set<Pickup>();
  private readonly inventories: Inventories;

  constructor(private readonly world: World) {
    this.inventories = world.part(Inventories);
    world.on("newMap", () => this.all.clear());
  }

  spawn(pickup: Pickup, position: Vector3): void {
    this.world.record("spawnPickup", { ...itemFields(pickup.item), position: plain(position) });
    this.lay(pickup, position);
  }

  lay(pickup: Mutable<Pickup>, position: Vector3): void {
    pickup.position = position;
    pickup.isSpawned = true;
    this.all.add(pickup);
    this.world.emit("PickupCreated", { pickup });
  }

  /** Ends the pickup. Its item goes with it, unless somebody has taken that. */
  remove(pickup: Mutable<Pickup>): void {
    const item: Mutable<Item> = pickup.item;
    if (pickup.isDestroyed) return;
    pickup.isSpawned = false;
    pickup.isDestroyed = true;
    item.pickup = null;
    item.isDestroyed = !item.owner;
    const wasOnMap = this.all.delete(pickup);
    if (wasOnMap) this.world.emit("PickupDestroyed", { pickup });
  }

  destroyItem(item: Item): void {
    const { owner, pickup } = item;
    if (item.isDestroyed || owner?.isConnected === false) return;
    this.world.record("destroyItem", { ...(owner && { player: owner.name }), ...itemFields(item) });
    if (pickup) this.remove(pickup);
    else this.inventories.consume(item);
  }

  dropItem(item: Item): Pickup | null {
    const { world } = this;
    const player = item.owner;
    const event = { player, item, throw: false };
    if (!player?.isConnected) return null;
    if (!world.emit("DroppingItem", event)) return null;
    if (item.owner !== player || world.part(CustomItems).refusesDrop(player, item)) return null;
    world.record("dropItem", { player: player.name, ...itemFields(item) });
    const pickup = this.layItem(player, item);
    world.emit("DroppedItem", { player, pickup, throw: event.throw });
    world.part(CustomItems).trigger("OnDropped", player, item);
    return pickup;
  }

  dropAmmo(player: Player, wanted: AmmoItemType, most = Infinity): void {
    const { world } = this;
    const event = { player, type: wanted, amount: Math.min(most, ammoOf(player, wanted)) };
    if (!player.isConnected || event.amount === 0) return;
    if (!world.emit("DroppingAmmo", event)) return;
    const { type } = event;
    const amount = Math.min(Math.trunc(event.amount), ammoOf(player, type));
    if (!(amount > 0)) return;
    world.record("dropItem", { player: player.name, item: type, rounds: amount });
    world.emit("DroppedAmmo", { player, type, amount, ammoPickup: this.layAmmo(player, type, amount) });
  }

  /** Everything falls, as at a death. That is not the player's doing, so it cannot be cancelled. */
  spill(player: Player): void {
    for (const item of player.inventory) if (item.owner === player) this.layItem(player, item);
    for (const [type, rounds] of player.ammo) this.layAmmo(player, type, rounds);
  }

  pickUp(player: Player, pickup: Pickup): boolean {
    const { world } = this;
    if (isKind(pickup, "AmmoPickup")) return this.pickUpAmmo(player, pickup);
    const isPossible = (): boolean => hasRoom(player) && !pickup.isDestroyed;
    const [sort, before, after] = pickUpEvents(pickup);
    if (!isPossible()) return false;
    if (!world.emit(`PickingUp${sort}`, { player, ...before })) return false;
    if (!isPossible()) return false;
    this.inventories.insert(player, pickup.item, "PickedUp");
    world.record("pickUp", { player: player.name, ...itemFields(pickup.item) });
    this.remove(pickup);
    world.emit(`PickedUp${sort}`, { player, ...after });
    return true;
  }

  /** What is past their limit stays in the box. */
  private pickUpAmmo(player: Player, ammoPickup: Mutable<AmmoPickup>): boolean {
    const { world } = this;
    const ammoType = ammoPickup.item.type as AmmoItemType;
    const isPossible = (): boolean => player.isConnected && !ammoPickup.isDestroyed;
    const ammoAmount = Math.min(ammoPickup.ammo, ammoLimit(player, ammoType) - ammoOf(player, ammoType));
    const event = { player, ammoType, ammoAmount, ammoPickup };
    if (ammoAmount <= 0 || !isPossible()) return false;
    if (!world.emit("PickingUpAmmo", event)) return false;
    if (!isPossible()) return false;
    const rounds = Math.max(0, Math.trunc(event.ammoAmount));
    this.inventories.addAmmo(player, ammoType, rounds);
    ammoPickup.ammo = Math.max(0, ammoPickup.ammo - rounds);
    world.record("pickUp", { player: player.name, item: ammoType, rounds });
    if (ammoPickup.ammo === 0) this.remove(ammoPickup);
    world.emit("PickedUpAmmo", event);
    return true;
  }

  private layItem(player: Player, item: Item): Pickup {
    this.inventories.remove(item);
    const pickup = createPickup(item, player);
    this.lay(pickup, player.position);
    return pickup;
  }

  private layAmmo(player: Player, type: AmmoItemType, rounds: number): Pickup {
    this.inventories.addAmmo(player, type, -rounds);
    const pickup = Object.assign(createPickup(this.inventories.create(type), player), { ammo: rounds });
    this.lay(pickup, player.position);
    return pickup;
  }
}
