import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";
import type { AmmoItemType, ItemType } from "./model.js";

/** The game counts rounds in 16 bits. */
export const MOST_AMMO = 65_535;

/** The item for each of Exiled's names. */
export const AMMO_ITEMS: Readonly<Record<Exclude<Enum<"AmmoType">, "None">, AmmoItemType>> = {
  Nato556: "Ammo556x45",
  Nato762: "Ammo762x39",
  Nato9: "Ammo9x19",
  Ammo12Gauge: "Ammo12gauge",
  Ammo44Cal: "Ammo44cal",
};

export const ROUNDS_IN_BOX: Readonly<Record<AmmoItemType, number>> = {
  Ammo556x45: 40,
  Ammo762x39: 30,
  Ammo9x19: 15,
  Ammo12gauge: 14,
  Ammo44cal: 12,
};

const ARMOURS: readonly ItemType[] = ["ArmorLight", "ArmorCombat", "ArmorHeavy"];

/** Without armour, then with each of `ARMOURS`. */
const LIMITS_BY_ARMOUR: Record<AmmoItemType, readonly number[]> = {
  Ammo556x45: [40, 40, 120, 200],
  Ammo762x39: [40, 40, 120, 200],
  Ammo9x19: [40, 70, 170, 210],
  Ammo12gauge: [14, 14, 54, 74],
  Ammo44cal: [18, 18, 48, 68],
};

export function isAmmo(type: ItemType): type is AmmoItemType {
  return type.startsWith("Ammo");
}

export function ammoOf(player: Player, type: AmmoItemType): number {
  return player.ammo.get(type) ?? 0;
}

/** The most rounds that they can pick up. */
export function ammoLimit({ inventory, ammoLimits }: Player, type: AmmoItemType): number {
  const best = ARMOURS.findLastIndex((armour) => inventory.some((item) => item.type === armour));
  return ammoLimits.get(type) ?? LIMITS_BY_ARMOUR[type][best + 1];
}
