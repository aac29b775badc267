import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { Collection } from "../../../runtime/values/value.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { coordinates, offsets } from "../map/arguments.js";
import { players } from "../players/each-player.js";
import { room } from "../rooms/arguments.js";
import { pointInRoom } from "../rooms/model.js";
import { pickupEvents } from "./events.js";
import type { Pickup } from "./model.js";

const pickup = arg.reference("pickup", "Pickup");

function spawn({ host }: Env<"spawnPickup">, made: Pickup, position: Vector3): void {
  if (made.isSpawned || made.isDestroyed) {
    throw new ScriptError(
      `This ${made.item.type} ${made.isSpawned ? "is already on the map" : "no longer exists"}. Make a new one with CreatePickup or CreateGrenade each time.`,
    );
  }
  host.spawnPickup(made, position);
}

export const pickups: Declarations = {
  group: "Pickups",
  events: pickupEvents,
  subkinds: {
    Pickup: ["AmmoPickup", "BodyArmorPickup", "Scp330Pickup", "Projectile"],
    Projectile: ["TimedGrenadeProjectile"],
    TimedGrenadeProjectile: ["ExplosionGrenade"],
  },
  methods: [
    defineMethod({
      name: "CreatePickup",
      summary: "Makes an item to lay on the ground. It appears when a SpawnPickup method places it.",
      params: [arg.member("item", "ItemType")],
      returns: "ref:Pickup",
      needs: ["createPickup"],
      run({ host }, type) {
        if (type === "None") throw new ScriptError("There is no pickup for None. Name an item, such as Medkit.");
        return host.createPickup(type);
      },
    }),
    defineMethod({
      name: "CreateGrenade",
      summary:
        "Makes a live grenade that counts as the attacker's. Its fuse starts when a SpawnPickup method places it.",
      params: [arg.options("type", ["GrenadeHE", "GrenadeFlash"]), arg.player("attacker")],
      returns: "ref:TimedGrenadeProjectile",
      needs: ["createGrenade"],
      run: ({ host }, type, attacker) => host.createGrenade(type, attacker),
    }),
    defineMethod({
      name: "SpawnPickupPos",
      summary: "Places a new pickup or grenade at a point on the map.",
      params: [pickup, ...coordinates],
      needs: ["spawnPickup"],
      run: (env, made, x, y, z) => spawn(env, made, new Vector3(x, y, z)),
    }),
    defineMethod({
      name: "SpawnPickupPlayer",
      summary: "Places a new pickup or grenade where a player is.",
      params: [pickup, arg.player("player")],
      needs: ["spawnPickup"],
      run: (env, made, player) => spawn(env, made, player.position),
    }),
    defineMethod({
      name: "SpawnPickupRoom",
      summary: "Places a new pickup or grenade in the middle of a room, or at an offset that turns with the room.",
      params: [pickup, room("room"), ...offsets],
      onServer: { brokenDefaults: [2, 3, 4] },
      needs: ["spawnPickup"],
      run: (env, made, place, x, y, z) => spawn(env, made, pointInRoom(place, { x, y, z })),
    }),
    defineMethod({
      name: "AddPickupToInventory",
      summary: "Makes a player take a pickup from any distance, if they have room.",
      params: [arg.player("player"), pickup],
      needs: ["pickUp"],
      run: ({ host }, player, wanted) => void host.pickUp(player, wanted),
    }),
    defineMethod({
      name: "PickupExists",
      summary: "Whether a pickup is on the map now.",
      params: [pickup],
      returns: "bool",
      run: (_, { isSpawned }) => isSpawned,
    }),
    defineMethod({
      name: "DestroyPickup",
      summary: "Takes a pickup or live grenade off the map.",
      params: [pickup],
      needs: ["destroyItem"],
      run({ host }, { item, isSpawned }) {
        if (!isSpawned) throw new ScriptError(`This ${item.type} is not on the map. Test PickupExists first.`);
        host.destroyItem(item);
      },
    }),
    defineMethod({
      name: "GetPickups",
      summary: "Everything that lies on the map.",
      returns: "list:ref:Pickup",
      needs: ["pickups"],
      run: ({ host }) => Collection.of(host.pickups()),
    }),
    defineMethod({
      name: "CleanupPickups",
      summary: "Removes everything that lies on the map.",
      needs: ["pickups", "destroyItem"],
      run({ host }) {
        for (const each of host.pickups()) if (each.isSpawned) host.destroyItem(each.item);
      },
    }),
  ],
};

export const explosions: Declarations = {
  group: "Player state",
  methods: [
    defineMethod({
      name: "Explode",
      summary: "Sets off a grenade's blast where each living player stands, with them as the attacker.",
      params: [players],
      needs: ["explode"],
      run({ host }, player) {
        if (player.isConnected && player.team !== "Dead") host.explode(player.position, player);
      },
    }),
  ],
};
