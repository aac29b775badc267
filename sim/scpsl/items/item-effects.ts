// What consumables do. The figures are approximations.
import { findEffect } from "../../../games/scpsl/effects/model.js";
import type { Enum } from "../../../games/scpsl/enums.js";
import type { ItemType } from "../../../games/scpsl/items/model.js";
import type { Host } from "../../../runtime/host.js";
import type { Player } from "../../../runtime/values/value.js";

export type ItemEffect = (host: Host, player: Player) => void;
type EffectName = Enum<"EffectType">;

function heals(amount: number): ItemEffect {
  return (host, player) => host.heal(player, amount);
}

function regenerates(rate: number, seconds: number): ItemEffect {
  return (host, player) => host.regenerate(player, rate, seconds * 1000);
}

function shields(amount: number, decay: number): ItemEffect {
  const terms = { amount, limit: 75, decay, sustain: 0, efficacy: 0.7, isPersistent: false };
  return (host, player) => host.addArtificialHealth(player, terms);
}

function gives(name: EffectName, seconds: number, intensity = 1): ItemEffect {
  return (host, player) => host.setEffect(player, name, intensity, seconds * 1000, false);
}

/** Each dose adds one to the intensity. */
function stacks(name: EffectName, most: number): ItemEffect {
  return (host, player) => gives(name, 0, Math.min(most, (findEffect(player, name)?.intensity ?? 0) + 1))(host, player);
}

function explodes(host: Host, player: Player): void {
  host.explode(player.position, player);
}

function cures(...names: EffectName[]): ItemEffect[] {
  return names.map((name) => gives(name, 0, 0));
}

export const ITEM_EFFECTS: Partial<Record<ItemType, readonly ItemEffect[]>> = {
  Medkit: [heals(65), ...cures("Bleeding", "Burned")],
  Painkillers: [regenerates(2.5, 20), ...cures("Concussed")],
  Adrenaline: [shields(40, 1.2), gives("Invigorated", 8), ...cures("CardiacArrest")],
  SCP500: [
    heals(Infinity),
    regenerates(10, 10),
    ...cures("Bleeding", "Burned", "CardiacArrest", "Concussed", "Hemorrhage", "Poisoned", "Scp207"),
  ],
  SCP207: [heals(30), stacks("Scp207", 4)],
  AntiSCP207: [stacks("AntiScp207", 3)],
  SCP268: [gives("Invisible", 15)],
  SCP1853: [stacks("Scp1853", 255)],
  SCP1576: [gives("Scp1576", 30)],
  SCP1344: [gives("Scp1344", 0)],
};

export const CANDY_EFFECTS: Partial<Record<Enum<"CandyKindID">, readonly ItemEffect[]>> = {
  Red: [regenerates(9, 5)],
  Green: [regenerates(1.5, 80), gives("Vitality", 30)],
  Blue: [shields(30, 0)],
  Yellow: [gives("Invigorated", 8), gives("MovementBoost", 8, 10)],
  Purple: [regenerates(1.5, 10), gives("DamageReduction", 15, 40)],
  Rainbow: [heals(15), shields(20, 1.2), gives("RainbowTaste", 10), gives("Invigorated", 5)],
  Pink: [explodes],
};

/** These stay in the inventory after use. */
export const REUSABLE: readonly ItemType[] = ["SCP268", "SCP1576", "SCP1344"];
