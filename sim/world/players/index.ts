import type { ItemHost } from "../../../games/scpsl/unsorted/host/items.js";
import type { PlayerHost } from "../../../games/scpsl/unsorted/host/players.js";
import { names, type World } from "../world.js";
import { Combat, LETHAL } from "./damage.js";
import { Effects } from "./effects.js";
import { hookFields } from "./fields.js";
import { load } from "./firearms.js";
import { Grenades } from "./grenades.js";
import { Inventories } from "./inventory.js";
import { loadoutOf } from "./loadouts.js";
import { Moderation } from "./moderation.js";
import { Movement } from "./movement.js";
import { createPickup, Pickups } from "./pickups.js";
import { Ragdolls } from "./ragdolls.js";
import { Roles } from "./roles.js";
import { Roster } from "./roster.js";
import { registerSamples } from "./samples.js";
import { hookScps } from "./scps.js";
import { useItem } from "./use.js";
import { Vitals } from "./vitals.js";

export function playerHost(world: World): PlayerHost & ItemHost {
  hookFields(world);
  hookScps(world);
  registerSamples(world);
  return { ...peopleHost(world), ...itemHost(world) };
}

function peopleHost(world: World): PlayerHost {
  const vitals = world.part(Vitals);
  const combat = world.part(Combat);
  const roles = world.part(Roles);
  const roster = world.part(Roster);
  const movement = world.part(Movement);
  const moderation = world.part(Moderation);
  const ragdolls = world.part(Ragdolls);
  return {
    heal: (player, amount) => vitals.heal(player, amount),
    regenerate: (player, rate, ms) => vitals.regenerate(player, rate, ms),
    addArtificialHealth: (player, added) => vitals.addArtificialHealth(player, added),
    setHumeShield: (player, shield) => vitals.setHumeShield(player, shield),
    setStamina: (player, stamina, pausesRecovery) => vitals.setStamina(player, stamina, pausesRecovery),
    damage(player, damage) {
      if (!Number.isFinite(damage.amount)) throw new TypeError("The amount of damage must be a number.");
      combat.hurt(player, { ...damage, amount: Math.max(0, damage.amount) });
    },
    kill: (player, reason, refName) => combat.hurt(player, { amount: LETHAL, reason, refName }),
    addDamageRule: (rule) => combat.addRule(rule),
    removeDamageRules: (id) => combat.removeRules(id),
    explode: (position, attacker) => world.part(Grenades).explode(position, attacker),
    setEffect: (...args) => world.part(Effects).set(...args),

    setRole: (player, role, reason, flags) => roles.change(player, role, reason, flags),
    setAppearance(player, role, viewers) {
      if (player.isConnected) world.record("appearance", { player: player.name, role, to: names(viewers) });
    },
    teleport: (player, position) => movement.teleport(player, position),
    jump: (player, strength) => movement.jump(player, strength),
    showHitMarker(player, size, playAudio, hitmarker) {
      const event = { player, size, playAudio, hitmarker };
      if (!player.isConnected || !world.emit("SendingHitmarker", event)) return;
      world.record("hitMarker", { player: event.player.name, size: event.size, type: event.hitmarker });
      world.emit("SentHitmarker", { ...event, playedAudio: event.playAudio });
    },
    consoleMessage(player, text, color) {
      if (player.isConnected) world.record("consoleMessage", { to: [player.name], text, color });
    },

    kick: (player, reason) => moderation.kick(player, reason),
    ban: (player, ms, reason) => moderation.ban(player, ms, reason),
    mute: (player, isPermanent) => moderation.setMuted(player, true, isPermanent),
    unmute: (player, revokesPermanent) => moderation.setMuted(player, false, revokesPermanent),
    addDummy: (name) => roster.addDummy(name),
    removeDummy: (dummy) => roster.leave(dummy),

    ragdolls: () => [...ragdolls.all],
    spawnRagdoll: (ragdoll) => ragdolls.spawn(ragdoll),
    destroyRagdolls: (unwanted) => ragdolls.destroy(unwanted),
  };
}

function itemHost(world: World): ItemHost {
  const inventories = world.part(Inventories);
  const pickups = world.part(Pickups);
  const grenades = world.part(Grenades);
  return {
    giveItem: (player, type, customId) => inventories.give(player, type, customId),
    giveCandy: (player, candy) => inventories.giveCandy(player, candy),
    grantLoadout(player, role) {
      if (!player.isConnected) return;
      inventories.stock(player, loadoutOf(role));
      world.record("loadout", { player: player.name, role });
    },
    setAmmo: (player, type, rounds) => inventories.setAmmo(player, type, rounds),
    setAmmoLimit: (player, type, rounds) => inventories.setAmmoLimit(player, type, rounds),
    equip: (player, item) => inventories.equip(player, item),
    useItem: (player, item) => useItem(world, player, item ?? player.heldItem),
    reload: (firearm) => load(world, firearm, "Reload"),
    unload: (firearm) => load(world, firearm, "Unload"),
    moveItem: (item, to) => inventories.move(item, to),
    dropItem: (item) => pickups.dropItem(item),
    dropAmmo: (player, type) => pickups.dropAmmo(player, type),
    destroyItem: (item) => pickups.destroyItem(item),

    pickups: () => [...pickups.all],
    createPickup: (type, customId) => createPickup(inventories.create(type, customId)),
    createGrenade: (type, attacker) => grenades.createNew(type, attacker),
    spawnPickup(pickup, position) {
      if (pickup.isSpawned || pickup.isDestroyed) return;
      grenades.light(pickup);
      pickups.spawn(pickup, position);
    },
    pickUp: (player, pickup) => pickups.pickUp(player, pickup),
  };
}
