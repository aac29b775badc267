// What each type of item is when it is new. Weights, times, fire rates and tiers are approximations.
import type { Enum } from "../../../games/scpsl/enums.js";
import { isAmmo } from "../../../games/scpsl/items/ammo.js";
import type { FirearmItem, Item, ItemType, KeycardItem } from "../../../games/scpsl/items/model.js";

type Permission = Enum<"DoorPermissionFlags">;
type Traits = Pick<Item, "kind" | "category" | "weight">;

function plainItem(kind: string, category: Item["category"], weight: number, more?: object): Traits {
  return { kind, category, weight, ...more };
}

function gun(ammoType: FirearmItem["ammoType"], maxAmmo: number, firerate: number, weight: number): Traits {
  const state: Omit<FirearmItem, keyof Item> = {
    ammoType,
    storedAmmo: maxAmmo,
    chamberedAmmo: 0,
    maxAmmo,
    firerate,
    isCocked: true,
    isMagazineInserted: true,
    isReloading: false,
    isFlashlightEnabled: false,
  };
  return plainItem("FirearmItem", ammoType === "None" ? "SpecialWeapon" : "Firearm", weight, state);
}

function usable(category: Item["category"], seconds: number, weight: number, more?: object): Traits {
  return plainItem("UsableItem", category, weight, { useDuration: seconds * 1000, isUsing: false, ...more });
}

const CONTAINMENT: Permission[] = ["ContainmentLevelOne", "ContainmentLevelTwo", "ContainmentLevelThree"];
const ARMORY: Permission[] = ["ArmoryLevelOne", "ArmoryLevelTwo", "ArmoryLevelThree"];
const ADMIN: Permission[][] = [["Checkpoints"], ["ExitGates", "Intercom"], ["AlphaWarhead"]];

/** By its containment, armory and administration levels. */
function keycard(containment: number, armory: number, admin: number): Traits {
  const state: Omit<KeycardItem, keyof Item> = {
    permissions: [...ADMIN.slice(0, admin).flat(), ...CONTAINMENT.slice(0, containment), ...ARMORY.slice(0, armory)],
  };
  return plainItem("KeycardItem", "Keycard", 0.01, state);
}

const TRAITS: Partial<Record<ItemType, Traits>> = {
  KeycardJanitor: keycard(1, 0, 0),
  KeycardScientist: keycard(2, 0, 0),
  KeycardResearchCoordinator: keycard(2, 0, 1),
  KeycardZoneManager: keycard(1, 0, 1),
  KeycardGuard: keycard(1, 1, 1),
  KeycardMTFPrivate: keycard(2, 2, 1),
  KeycardContainmentEngineer: keycard(3, 0, 1),
  KeycardMTFOperative: keycard(2, 2, 2),
  KeycardMTFCaptain: keycard(2, 3, 2),
  KeycardFacilityManager: keycard(3, 0, 3),
  KeycardChaosInsurgency: keycard(2, 3, 2),
  KeycardO5: keycard(3, 3, 3),
  SurfaceAccessPass: keycard(0, 0, 2),

  GunCOM15: gun("Ammo9x19", 12, 5, 0.6),
  GunCOM18: gun("Ammo9x19", 15, 5, 0.8),
  GunCom45: gun("Ammo9x19", 36, 20, 1.8),
  GunFSP9: gun("Ammo9x19", 30, 11.5, 1.9),
  GunCrossvec: gun("Ammo9x19", 40, 12.5, 2.7),
  GunE11SR: gun("Ammo556x45", 40, 9.5, 3.1),
  GunFRMG0: gun("Ammo556x45", 100, 12.5, 6),
  GunAK: gun("Ammo762x39", 30, 8.3, 3.5),
  GunA7: gun("Ammo762x39", 30, 10, 3),
  GunLogicer: gun("Ammo762x39", 100, 11, 9),
  GunShotgun: gun("Ammo12gauge", 14, 2, 4),
  GunRevolver: { ...gun("Ammo44cal", 6, 4, 1.3), kind: "RevolverFirearm" },
  GunSCP127: { ...gun("None", 60, 10, 2.5), kind: "Scp127Firearm" },
  ParticleDisruptor: gun("None", 5, 0.5, 10),
  MicroHID: plainItem("Item", "SpecialWeapon", 25),
  Jailbird: plainItem("JailbirdItem", "SpecialWeapon", 1.7),
  SCP1509: plainItem("Scp1509Item", "SpecialWeapon", 1),

  Medkit: usable("Medical", 4, 1),
  Adrenaline: usable("Medical", 2, 0.1),
  Painkillers: usable("Medical", 2, 0.1),
  SCP500: usable("SCPItem", 2, 0.1),
  SCP207: usable("SCPItem", 3, 0.5),
  AntiSCP207: usable("SCPItem", 3, 0.5),
  SCP268: usable("SCPItem", 1, 0.2),
  SCP1853: usable("SCPItem", 2, 0.1),
  SCP1576: usable("SCPItem", 3, 2),
  SCP1344: usable("SCPItem", 4, 0.5),
  SCP244a: usable("SCPItem", 2, 6),
  SCP244b: usable("SCPItem", 2, 6),
  SCP330: { ...usable("SCPItem", 1, 0.1, { candies: [] }), kind: "Scp330Item" },

  GrenadeHE: plainItem("ThrowableItem", "Grenade", 0.6),
  GrenadeFlash: plainItem("ThrowableItem", "Grenade", 0.6),
  SCP018: plainItem("ThrowableItem", "SCPItem", 0.3),
  SCP2176: plainItem("ThrowableItem", "SCPItem", 0.3),
  Snowball: plainItem("ThrowableItem", "None", 0.1),

  ArmorLight: plainItem("BodyArmorItem", "Armor", 3),
  ArmorCombat: plainItem("BodyArmorItem", "Armor", 6),
  ArmorHeavy: plainItem("BodyArmorItem", "Armor", 12),
  Radio: plainItem("RadioItem", "Radio", 1.7, { range: "MediumRange", batteryPercent: 100 }),
  Flashlight: plainItem("LightItem", "None", 0.7, { isEmitting: true }),
  Lantern: plainItem("LightItem", "None", 0.7, { isEmitting: true }),
  Coin: plainItem("CoinItem", "None", 0.01, { wasTails: null }),
};

export function tiersOfType(type: ItemType): readonly Enum<"ItemTierFlags">[] {
  const { category } = traitsOf(type);
  if (category === "SpecialWeapon" || type === "KeycardO5") return ["ExtraRare"];
  if (category === "SCPItem") return ["Rare"];
  return ["Firearm", "Grenade", "Armor"].includes(category) ? ["MilitaryGrade"] : ["Common"];
}

export function traitsOf(type: ItemType): Traits {
  if (type.startsWith("KeycardCustom")) return keycard(0, 0, 0);
  return TRAITS[type] ?? plainItem("Item", isAmmo(type) ? "Ammo" : "None", 0.25);
}

/** What a new SCP-330 bag may hold. */
export const COMMON_CANDIES: readonly Enum<"CandyKindID">[] = ["Rainbow", "Yellow", "Purple", "Red", "Green", "Blue"];

/** Names an item in a trace record. */
export function itemFields({ type, customId }: Item): { item: ItemType; customId?: number } {
  return customId === undefined ? { item: type } : { item: type, customId };
}
