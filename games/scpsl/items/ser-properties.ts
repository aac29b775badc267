import {
  defineMembers,
  fieldSetter,
  property,
  setter,
  type Declarations,
  type Member,
} from "../../../runtime/declare/index.js";
import { SoftError } from "../../../runtime/errors.js";
import { Collection, type Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { NOBODY } from "../players/model.js";
import { flagsToSet, infoMethod, type Members } from "../properties.js";
import { ammoOf } from "./ammo.js";
import type {
  CoinItem,
  FirearmItem,
  Item,
  KeycardItem,
  LightItem,
  RadioItem,
  Scp330Bag,
  Scp330Item,
  UsableItem,
} from "./model.js";
import { tiersOf } from "./model.js";

const isCarried = (item: Item): boolean => item.owner !== null;

const ITEM = {
  type: property("enum:ItemType", "What it is.", ({ type }) => type),
  category: property("enum:ItemCategory", "The sort of item that it is.", ({ category }) => category, {
    setter: fieldSetter("category", arg.member("category", "ItemCategory", { anyCase: true })),
  }),
  serial: property("whole", "A number that no other item has this round.", ({ serial }) => serial),
  weight: property("number", "In kilograms.", ({ weight }) => weight),
  tierFlags: property("list:enum:ItemTierFlags", "How rare it is.", (item) => Collection.of(tiersOf(item)), {
    setter: fieldSetter("tierFlags", flagsToSet("tiers", "ItemTierFlags")),
  }),
  addReason: property("enum:ItemAddReason", "How it came into an inventory.", ({ addReason }) => addReason),
  inInventory: property("bool", "Whether somebody carries it.", isCarried),
  currentOwner: property(
    "players",
    "Who carries it, or who dropped it. Otherwise nobody.",
    ({ owner, pickup }) => owner ?? pickup?.lastOwner ?? NOBODY,
  ),
  isEquipped: property("bool", "Whether it is in somebody's hand.", (item) => item.owner?.heldItem === item),
  canEquip: property("bool", "Whether it can be held. Armour cannot.", ({ kind }) => kind !== "BodyArmorItem"),
  canHolster: property("bool", "Whether it can be put away.", isCarried),
  canDrop: property("bool", "Whether it can be dropped.", isCarried),
  isDestroyed: property("bool", "Whether it is gone from the game.", ({ isDestroyed }) => isDestroyed),
  isPrefab: property("bool", "Whether it is a template, which no item of a script is.", () => false),
} satisfies Record<string, Member<Item>>;

function canReload({ owner, ammoType, storedAmmo, maxAmmo }: FirearmItem): boolean {
  return owner !== null && ammoType !== "None" && storedAmmo < maxAmmo && ammoOf(owner, ammoType) > 0;
}

const FIREARM = {
  ammoType: property("enum:ItemType", "The ammunition that it takes.", ({ ammoType }) => ammoType),
  storedAmmo: property("whole", "The rounds in its magazine.", ({ storedAmmo }) => storedAmmo, {
    setter: fieldSetter("storedAmmo", arg.whole("rounds", { min: 0 })),
  }),
  chamberedAmmo: property("whole", "The rounds in its chamber.", ({ chamberedAmmo }) => chamberedAmmo, {
    setter: fieldSetter("chamberedAmmo", arg.whole("rounds", { min: 0 })),
  }),
  maxAmmo: property("whole", "The rounds that its magazine holds.", ({ maxAmmo }) => maxAmmo),
  firerate: property("number", "Shots a second.", ({ firerate }) => firerate),
  cocked: property("bool", "Whether it is ready to fire.", ({ isCocked }) => isCocked, {
    setter: fieldSetter("isCocked", arg.bool("cocked")),
  }),
  magazineInserted: property("bool", "Whether it has a magazine in.", (gun) => gun.isMagazineInserted, {
    setter: fieldSetter("isMagazineInserted", arg.bool("inserted")),
  }),
  flashlightEnabled: property("bool", "Whether its light is on.", (gun) => gun.isFlashlightEnabled, {
    setter: fieldSetter("isFlashlightEnabled", arg.bool("enabled")),
  }),
  isReloading: property("bool", "Whether it is being reloaded.", ({ isReloading }) => isReloading),
  canReload: property("bool", "Whether it has room for its owner's spare rounds.", canReload),
  canUnload: property(
    "bool",
    "Whether it has rounds to take out.",
    (gun) => gun.ammoType !== "None" && gun.storedAmmo > 0,
  ),
} satisfies Record<string, Member<FirearmItem>>;

const USABLE = {
  useDuration: property("number", "The seconds that using it takes.", ({ useDuration }) => useDuration / 1000, {
    setter: setter(arg.number("seconds", { min: 0 }), ["set"], (item, seconds, { host }) =>
      host.set(item, "useDuration", Math.round(seconds * 1000)),
    ),
  }),
  isUsing: property("bool", "Whether it is being used.", ({ isUsing }) => isUsing),
  canClientStartUsing: property("bool", "Whether it can be used now.", (item) => isCarried(item) && !item.isUsing),
} satisfies Record<string, Member<UsableItem>>;

const selectedCandy = (bag: Scp330Item): number => bag.selectedCandy ?? 0;

function lastFlip({ wasTails }: CoinItem): boolean {
  if (wasTails === null) throw new SoftError("This coin has not been flipped yet, so it has no last result.");
  return wasTails;
}

/** The members that each subkind has in the game, and that are not simulated at all. */
const UNSIMULATED = {
  BodyArmorItem:
    "removeExcessOnDrop isMovementModifierActive actualMovementSpeedMultiplier isStaminaModifierActive actualStaminaUsageMultiplier",
  JailbirdItem: "wearState totalChargesPerformed isCharging",
  Scp1509Item:
    "shieldRegenRate shieldDecayRate shieldOnDamagePause unequipDecayDelay nextResurrectTime reviveCooldown equippedHS revivedPlayerBlurTime revivedPlayerAOEBonusAHP revivedPlayerAOEBonusAHPDistance canResurrect revivedPlayers",
  ThrowableItem:
    "weakThrowStartVelocity weakThrowUpwardsFactor weakThrowStartTorque weakThrowRelativePosition fullThrowStartVelocity fullThrowUpwardsFactor fullThrowStartTorque fullThrowRelativePosition",
  RevolverFirearm: "chambers",
  Scp127Firearm: "friends tier experience",
};

export const itemProperties: Declarations = {
  group: "Item properties",
  methods: [
    infoMethod({ name: "ItemInfo", summary: "Reads a fact about an item.", portable: "{*item -> type}" }, "Item", {
      type: ITEM.type,
      category: ITEM.category,
      owner: ITEM.currentOwner,
      isEquipped: ITEM.isEquipped,
    }),
    infoMethod({ name: "FirearmItemInfo", summary: "Reads a fact about a gun." }, "FirearmItem", {
      ammo: FIREARM.storedAmmo,
      maxAmmo: FIREARM.maxAmmo,
      isCocked: FIREARM.cocked,
      isMagazineInserted: FIREARM.magazineInserted,
    }),
    infoMethod({ name: "UsableItemInfo", summary: "Reads a fact about a medkit or the like." }, "UsableItem", {
      useTime: USABLE.useDuration,
      canUse: USABLE.canClientStartUsing,
      isUsing: USABLE.isUsing,
    }),
  ],
  members: [
    defineMembers<Item>({
      space: "ser",
      owner: "ref:Item",
      members: ITEM,
      unsimulated: ["base", "gameObject", "throwSettings"],
    }),
    defineMembers<FirearmItem>({
      space: "ser",
      owner: "ref:FirearmItem",
      members: FIREARM,
      unsimulated: [
        ...["length", "baseWeight", "baseLength", "isUnloading", "isReloadingOrUnloading", "boltLocked", "openBolt"],
        ...[
          "chamberMax",
          "attachmentsCode",
          "attachments",
          "activeAttachments",
          "availableAttachmentsNames",
          "modules",
        ],
      ],
    }),
    defineMembers<UsableItem>({
      space: "ser",
      owner: "ref:UsableItem",
      members: USABLE,
      unsimulated: ["maxCancellableDuration", "globalCooldownDuration", "personalCooldownDuration"],
    }),
    defineMembers<Scp330Item>({
      space: "ser",
      owner: "ref:Scp330Item",
      members: {
        candies: property("list:enum:CandyKindID", "What is in the bag.", (bag) => Collection.of(bag.candies)),
        selectedCandyIndex: property("whole", "The place of the candy that is eaten, from 0.", selectedCandy),
        base: property("ref:Scp330Bag", "The game's own object for the bag.", (item) => ({
          kind: "Scp330Bag" as const,
          item,
        })),
      },
    }),
    defineMembers<Scp330Bag>({
      space: "ser",
      owner: "ref:Scp330Bag",
      members: {
        Candies: property("list:enum:CandyKindID", "What is in the bag.", ({ item }) => Collection.of(item.candies)),
        SelectedCandyId: property("whole", "The place of the candy that is eaten, from 0.", ({ item }) =>
          selectedCandy(item),
        ),
      },
    }),
    defineMembers<RadioItem>({
      space: "ser",
      owner: "ref:RadioItem",
      members: {
        rangeLevel: property("enum:RadioRangeLevel", "How far it reaches.", ({ range }) => range),
        batteryPercent: property("whole", "Its charge, from 0 to 100.", ({ batteryPercent }) => batteryPercent, {
          setter: fieldSetter("batteryPercent", arg.whole("percent", { min: 0, max: 100 })),
        }),
        isUsable: property(
          "bool",
          "Whether it is on and has charge.",
          ({ range, batteryPercent }) => range !== "RadioDisabled" && batteryPercent > 0,
        ),
        isTransmitting: property(
          "bool",
          "Whether its owner is talking on it.",
          (it) => it.owner?.isTransmitting === true,
        ),
      },
    }),
    defineMembers<CoinItem>({
      space: "ser",
      owner: "ref:CoinItem",
      members: { lastFlipResult: property("bool", "Whether it last came up tails.", lastFlip) },
      unsimulated: ["lastFlipTime"],
    }),
    defineMembers<KeycardItem>({
      space: "ser",
      owner: "ref:KeycardItem",
      members: {
        permissions: property("list:enum:DoorPermissionFlags", "What it opens.", (it) => Collection.of(it.permissions)),
      },
      unsimulated: ["levels"],
    }),
    defineMembers<LightItem>({
      space: "ser",
      owner: "ref:LightItem",
      members: {
        isEmitting: property("bool", "Whether it is lit.", ({ isEmitting }) => isEmitting, {
          setter: fieldSetter("isEmitting", arg.bool("isEmitting")),
        }),
      },
    }),
    ...Object.entries(UNSIMULATED).map(([kind, names]) =>
      defineMembers({ space: "ser", owner: `ref:${kind}`, members: {}, unsimulated: names.split(" ") }),
    ),
  ],
};

export const playerInventoryProperties: Members<Player> = {
  inventory: property("list:ref:Item", "The items that they carry.", (player) => Collection.viewOf(player.inventory)),
  itemCount: property("whole", "How many items they carry.", (player) => player.inventory.length),
  heldItem: property("enum:ItemType", "What is in their hand, or None.", (player) => player.heldItem?.type ?? "None"),
  heldItemRef: property("ref:Item", "The item in their hand. Invalid without one.", (player) => player.heldItem),
  isDisarmed: property("bool", "Whether they are cuffed.", (player) => player.isDisarmed),
};
