import type { AmmoItemType, ItemType } from "../../../games/scpsl/items/model.js";
import type { RoleType } from "../../../games/scpsl/roles/model.js";

export interface Loadout {
  readonly items: readonly ItemType[];
  readonly ammo: readonly (readonly [AmmoItemType, number])[];
}

function loadout(items: readonly ItemType[], ammo: Partial<Record<AmmoItemType, number>> = {}): Loadout {
  return { items, ammo: Object.entries(ammo) as [AmmoItemType, number][] };
}

// prettier-ignore
const LOADOUTS: Partial<Record<RoleType, Loadout>> = {
  Scientist: loadout(["KeycardScientist", "Medkit"]),
  FacilityGuard: loadout(
    ["KeycardGuard", "GunFSP9", "Medkit", "GrenadeFlash", "Radio", "ArmorLight"],
    { Ammo9x19: 60 },
  ),
  NtfPrivate: loadout(
    ["KeycardMTFOperative", "GunCrossvec", "Medkit", "Radio", "ArmorCombat"],
    { Ammo9x19: 160, Ammo556x45: 40 },
  ),
  NtfSergeant: loadout(
    ["KeycardMTFOperative", "GunE11SR", "Medkit", "GrenadeHE", "Radio", "ArmorCombat"],
    { Ammo9x19: 40, Ammo556x45: 120 },
  ),
  NtfSpecialist: loadout(
    ["KeycardMTFOperative", "GunE11SR", "Medkit", "Medkit", "GrenadeHE", "Radio", "ArmorCombat"],
    { Ammo9x19: 40, Ammo556x45: 150 },
  ),
  NtfCaptain: loadout(
    ["KeycardMTFCaptain", "GunFRMG0", "Adrenaline", "Medkit", "GrenadeHE", "Radio", "ArmorHeavy"],
    { Ammo9x19: 40, Ammo556x45: 230 },
  ),
  ChaosConscript: loadout(
    ["KeycardChaosInsurgency", "GunAK", "Medkit", "Medkit", "Painkillers", "ArmorCombat"],
    { Ammo762x39: 150, Ammo12gauge: 14 },
  ),
  ChaosRifleman: loadout(
    ["KeycardChaosInsurgency", "GunAK", "Medkit", "Painkillers", "ArmorCombat"],
    { Ammo762x39: 120, Ammo12gauge: 7 },
  ),
  ChaosMarauder: loadout(
    ["KeycardChaosInsurgency", "GunShotgun", "GunRevolver", "Medkit", "Painkillers", "ArmorCombat"],
    { Ammo44cal: 24, Ammo12gauge: 49 },
  ),
  ChaosRepressor: loadout(
    ["KeycardChaosInsurgency", "GunLogicer", "Medkit", "Adrenaline", "ArmorHeavy"],
    { Ammo762x39: 200 },
  ),
};

export function loadoutOf(role: RoleType): Loadout {
  return LOADOUTS[role] ?? loadout([]);
}
