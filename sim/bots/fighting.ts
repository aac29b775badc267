// The figures are serc's own, chosen so that each side wins some rounds.

import type { FirearmItem } from "../../games/scpsl/items/model.js";
import { FACTIONS } from "../../games/scpsl/roles/model.js";
import { isKind } from "../../runtime/declare/arg.js";
import { Dice } from "../../runtime/engine/dice.js";
import type { Player } from "../../runtime/values/value.js";
import { CustomItems } from "../scpsl/items/custom-items.js";
import { hasBody } from "../scpsl/players/life.js";
import { World } from "../world/world.js";

/** The damage of one second's fighting. */
const BURST = 42;
const BURST_AT_SCP = 170;
const BLOW = 32;
const PUNCH = 15;
const HIT_CHANCE = 0.6;

export function gunOf({ inventory }: Player): FirearmItem | undefined {
  return inventory.find((item) => isKind(item, "FirearmItem"));
}

export function isArmed(player: Player): boolean {
  return (
    player.team === "SCPs" ||
    player.inventory.some(({ category }) => category === "Firearm" || category === "SpecialWeapon")
  );
}

/** With `isFreeForAll`, as in an event with friendly fire and a locked round, everyone is an enemy. */
export function areEnemies(a: Player, b: Player, isFreeForAll: boolean): boolean {
  if (a === b || !hasBody(b) || b.team === "OtherAlive" || a.team === "OtherAlive") return false;
  return isFreeForAll || FACTIONS[a.team] !== FACTIONS[b.team];
}

/** Whether the shot was fired. */
function fire(world: World, player: Player, gun: FirearmItem): boolean {
  const { host } = world;
  if (player.heldItem !== gun) host.equip(player, gun);
  if (gun.storedAmmo + gun.chamberedAmmo === 0) host.reload(gun);
  return player.heldItem === gun && host.useItem(player);
}

export function attack(world: World, dice: Dice, player: Player, enemy: Player): void {
  const gun = player.team === "SCPs" ? undefined : gunOf(player);
  const isShot = gun !== undefined && fire(world, player, gun);
  if (!hasBody(player) || !dice.chance(HIT_CHANCE)) return;
  const full = isShot ? (enemy.team === "SCPs" ? BURST_AT_SCP : BURST) : isArmed(player) && !gun ? BLOW : PUNCH;
  const refName = gun && !isShot ? "AttackerDamageHandler" : undefined;
  const { role, lifeId } = enemy;
  const custom = isShot ? world.part(CustomItems).damageOf(gun) : undefined;
  world.host.damage(enemy, { amount: custom ?? Math.round(full * dice.real(0.7, 1.3)), attacker: player, refName });
  const isCured =
    player.role === "Scp049" && enemy.lifeId !== lifeId && enemy.role === "Spectator" && role !== "Scp0492";
  if (isCured && dice.chance(0.3)) world.host.setRole(enemy, "Scp0492", "Revived", []);
}
