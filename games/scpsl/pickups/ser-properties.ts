import {
  defineMembers,
  fieldSetter,
  property,
  setter,
  type Declarations,
  type Member,
} from "../../../runtime/declare/index.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { MOST_AMMO } from "../items/ammo.js";
import type { Scp330Item } from "../items/model.js";
import { tiersOf } from "../items/model.js";
import { NOBODY } from "../players/model.js";
import { infoMethod, placementProperties, positionProperties } from "../properties.js";
import type { AmmoPickup, Pickup, TimedGrenade } from "./model.js";

const OWN = {
  type: property("enum:ItemType", "The item that it is.", ({ item }) => item.type),
  category: property("enum:ItemCategory", "The sort of item that it is.", ({ item }) => item.category),
  serial: property("whole", "The serial number of its item.", ({ item }) => item.serial),
  weight: property("number", "In kilograms.", ({ item }) => item.weight, {
    setter: setter(arg.number("weight", { min: 0 }), ["set"], ({ item }, weight, { host }) =>
      host.set(item, "weight", weight),
    ),
  }),
  tier: property("list:enum:ItemTierFlags", "How rare its item is.", ({ item }) => Collection.of(tiersOf(item))),
  lastOwner: property("players", "Who dropped or threw it, if anybody.", ({ lastOwner }) => lastOwner ?? NOBODY),
  isLocked: property("bool", "Whether players are kept from picking it up.", ({ isLocked }) => isLocked, {
    setter: fieldSetter("isLocked", arg.bool("isLocked")),
  }),
  isInUse: property("bool", "Whether somebody is picking it up.", ({ isInUse }) => isInUse, {
    setter: fieldSetter("isInUse", arg.bool("isInUse")),
  }),
  isSpawned: property("bool", "Whether it is on the map.", ({ isSpawned }) => isSpawned),
  isDestroyed: property("bool", "Whether it has been taken or removed.", ({ isDestroyed }) => isDestroyed),
  isPrefab: property("bool", "Whether it is a template, which no pickup of a script is.", () => false),
  room: property(
    "ref:Room",
    "The room that it lies in. Invalid if none.",
    ({ isSpawned, position }, { host }) => (isSpawned ? host.roomAt(position) : null),
    { needs: ["roomAt"] },
  ),
} satisfies Record<string, Member<Pickup>>;

const AXES = positionProperties<Pickup>();

export const pickupProperties: Declarations = {
  group: "Pickup properties",
  methods: [
    infoMethod(
      { name: "PickupInfo", summary: "Reads a fact about a pickup.", portable: "{*pickup -> type}" },
      "Pickup",
      {
        isDestroyed: OWN.isDestroyed,
        hasSpawned: OWN.isSpawned,
        itemType: OWN.type,
        lastOwner: OWN.lastOwner,
        isInUse: OWN.isInUse,
        itemCategory: OWN.category,
        room: OWN.room,
        positionX: AXES.posX,
        positionY: AXES.posY,
        positionZ: AXES.posZ,
        weight: OWN.weight,
      },
    ),
  ],
  members: [
    defineMembers<Pickup>({
      space: "ser",
      owner: "ref:Pickup",
      members: { ...OWN, ...AXES, ...placementProperties<Pickup>() },
      unsimulated: [
        ...["base", "gameObject", "transform", "rigidbody"],
        ...["networkIdentity", "pickupStandardPhysics", "physicsModule"],
      ],
    }),
    defineMembers<AmmoPickup>({
      space: "ser",
      owner: "ref:AmmoPickup",
      members: {
        ammo: property("whole", "The rounds in the box.", ({ ammo }) => ammo, {
          setter: fieldSetter("ammo", arg.whole("rounds", { min: 0, max: MOST_AMMO })),
        }),
      },
    }),
    defineMembers<Pickup<Scp330Item>>({
      space: "ser",
      owner: "ref:Scp330Pickup",
      members: {
        candies: property("list:enum:CandyKindID", "What is in the bag.", ({ item }) => Collection.of(item.candies)),
      },
      unsimulated: ["exposedCandy"],
    }),
    defineMembers<TimedGrenade>({
      space: "ser",
      owner: "ref:TimedGrenadeProjectile",
      members: {
        remainingTime: property("number", "The seconds left on its fuse.", (it) => it.remainingTime / 1000, {
          setter: setter(arg.number("seconds", { min: 0 }), ["set"], (grenade, seconds, { host }) =>
            host.set(grenade, "remainingTime", Math.round(seconds * 1000)),
          ),
        }),
      },
      unsimulated: ["maxRadius", "detectionMask", "scpDamageMultiplier", "blockingMask", "baseBlindTime"],
    }),
  ],
};
