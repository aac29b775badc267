// Things for the events that a scenario fires.
import { ENUMS } from "../../../games/scpsl/enums.js";
import { SERVER } from "../../../games/scpsl/unsorted/model/create-player.js";
import type { ItemType } from "../../../games/scpsl/unsorted/model/item.js";
import { createRole } from "../../../games/scpsl/unsorted/model/role.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { isA } from "../../../runtime/declare/types.js";
import type { Player } from "../../../runtime/values/value.js";
import type { World } from "../world.js";
import { createHandler } from "./damage.js";
import { ActiveEffect } from "./effects.js";
import { Grenades } from "./grenades.js";
import { Inventories } from "./inventory.js";
import { userGroup } from "./moderation.js";
import { createPickup } from "./pickups.js";
import { Ragdolls } from "./ragdolls.js";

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
const PICKUPS: Record<string, ItemType> = {
  Pickup: "Medkit",
  AmmoPickup: "Ammo9x19",
  BodyArmorPickup: "ArmorLight",
  Scp330Pickup: "SCP330",
};
const PROJECTILES = ["Projectile", "TimedGrenadeProjectile", "ExplosionGrenade"];

const findType = nameFinder(ENUMS.ItemType, true);
const findRole = nameFinder(ENUMS.RoleTypeId, true);
const findEffectName = nameFinder(ENUMS.EffectType, true);

function ifKind<Thing extends { kind: string }>(kind: string, thing: Thing | undefined): Thing | undefined {
  return thing && isA(`ref:${thing.kind}`, `ref:${kind}`) ? thing : undefined;
}

export function registerSamples(world: World): void {
  registerItems(world);
  const { samples } = world;
  samples.set("Role", (player, wanted) => {
    if (wanted === undefined) return player?.roleRef ?? createRole("ClassD");
    const role = findRole(wanted);
    return role && createRole(role);
  });
  samples.set("Effect", (player = SERVER, wanted) => {
    const name = findEffectName(wanted ?? player.effects[0]?.name ?? "MovementBoost");
    return name && (player.effects.find((effect) => effect.name === name) ?? new ActiveEffect(world, player, name));
  });
  samples.set("DamageHandler", (_, wanted = "10") => {
    const amount = Number(wanted);
    return Number.isFinite(amount) ? createHandler({ amount }) : undefined;
  });
  samples.set("Ragdoll", (player = SERVER, wanted) => {
    const ragdolls = world.part(Ragdolls);
    const found = [...ragdolls.all].findLast(({ nickname }) => nickname === (wanted ?? nickname));
    const owner = wanted === undefined ? player : world.players.find(({ name }) => name === wanted);
    return found ?? (owner && ragdolls.createFor(owner, ""));
  });
  samples.set("UserGroup", (player, wanted) => userGroup(wanted ?? player?.groupName ?? ""));
}

/** An item is one that the player has, the held one first. Anything else is made for the event, and is not in play. */
function registerItems(world: World): void {
  const { samples } = world;
  const newItem = (wanted: string): ReturnType<Inventories["create"]> | undefined => {
    const type = findType(wanted);
    return type && type !== "None" ? world.part(Inventories).create(type) : undefined;
  };
  for (const [kind, usual] of Object.entries(ITEMS)) {
    samples.set(kind, (player, wanted) => {
      const carried = [player?.heldItem ?? [], player?.inventory ?? []].flat();
      const own = carried.find((item) => ifKind(kind, item) && item.type === findType(wanted ?? item.type));
      return own ?? ifKind(kind, newItem(wanted ?? usual));
    });
  }
  const registerPickup = (kind: string, usual: ItemType, make: typeof createPickup): void =>
    void samples.set(kind, (player: Player | undefined, wanted: string = usual) => {
      const item = newItem(wanted);
      const pickup = item && make(item, player ?? null);
      if (pickup && player) pickup.position = player.position;
      return ifKind(kind, pickup);
    });
  for (const [kind, usual] of Object.entries(PICKUPS)) registerPickup(kind, usual, createPickup);
  for (const kind of PROJECTILES)
    registerPickup(kind, "GrenadeHE", (item, thrower) => world.part(Grenades).create(item, thrower ?? null));
}
