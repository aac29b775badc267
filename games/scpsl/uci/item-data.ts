// Each `custom_item_type`: the items that UCI accepts for it, and the keys of its `custom_data`.
import {
  any,
  bool,
  choice,
  each,
  either,
  list,
  map,
  number,
  text,
  whole,
  type CustomType,
  type Shape,
} from "../../../runtime/declare/shape.js";
import { ENUMS } from "../enums.js";

type Keys = Record<string, Shape>;

const itemsLike = (pattern: RegExp): string[] => ENUMS.ItemType.filter((item) => pattern.test(item));
const type = (items: RegExp, keys: Keys): CustomType => ({ items: itemsLike(items), dataFor: () => map(keys) });

const AIM = each("penetration inaccuracy aiming_inaccuracy", number);
const FIREARM: Keys = {
  ...each("damage damage_falloff_distance", number),
  ...each("max_ammo max_magazine_ammo max_barrel_ammo ammo_drain", whole()),
  ...AIM,
  attachments: text,
  enable_friendly_fire: bool,
};
const GRENADE = { ...each("fuse_time pin_pull_time", number), ...each("explode_on_impact repickable", bool) };
const EFFECT: Keys = { effect: choice("effect", ENUMS.EffectType), duration: number, intensity: whole(0, 255) };

const TIER_FIGURES =
  "bullet_fire_rate bullet_regen_rate bullet_regen_post_fire_delay hume_shield_amount shield_regen_rate shield_decay_rate shield_on_damage_pause";
const TIERS = [1, 2, 3].flatMap((tier) => TIER_FIGURES.split(" ").map((figure) => `tier_${tier}_${figure}`));
const SCP_244 = { ...each("activation_dot health max_diameter", number), primed: bool };
const SCP_207 = { ...EFFECT, ...each("apply_207_effect remove_item_after_use", bool) };

// prettier-ignore
const SCP_DATA: Partial<Record<string, Keys>> = {
  SCP018: { ...each("friendly_fire_time fuse_time", number), explode_on_impact: bool },
  SCP207: SCP_207,
  AntiSCP207: SCP_207,
  SCP244a: SCP_244,
  SCP244b: SCP_244,
  SCP268: {
    ...each("duration cooldown", number),
    ...each("apply_scp268_effect allow_opening_doors allow_using_elevators allow_opening_lockers", bool),
    ...each("allow_opening_generators allow_shooting allow_equiping_items one_time_use", bool),
  },
  SCP500: EFFECT,
  SCP1344: each("apply_1344_effect apply_blindness_effect allow_unequip", bool),
  SCP1509: {
    can_resurrect: bool,
    ...each("revive_cooldown revived_player_maxahp revived_playeraoe_bonusahp humeshield_max humeshield_regeneration", number),
    ...each("humeshield_regen_rate humeshield_decay_rate humeshield_on_damage_pause_time unequip_humeshield_decay_delay", number),
  },
  SCP1576: EFFECT,
  SCP1853: { ...EFFECT, ...each("apply_1853_effect remove_item_after_use", bool) },
  SCP2176: { fuse_time: number },
  GunSCP127: { ...FIREARM, ...each(TIERS.join(" "), number), ...each("give_hume_shield mute_voice_lines", bool) },
};

const RESPONSE: Keys = {
  event: choice("item event", ["Command", "Pickup", "Drop", "Use", "Noclip", "Detonation", "SSSS", "Inspect"]),
  ...each("command console_message broadcast_message hint_message", text),
  ...each("cool_down hint_duration", number),
  broadcast_duration: whole(0, 65535),
  destroy_after_use: bool,
};
const RESPONSES = list(map(RESPONSE));

// prettier-ignore
export const CUSTOM_TYPES: Readonly<Record<string, CustomType>> = {
  // Earlier versions took one response, and the plugin's guide shows a bare list.
  Item: { dataFor: () => either(map({ data: RESPONSES, ...RESPONSE }), RESPONSES) },
  Keycard: type(/^Keycard|^SurfaceAccessPass$/, {
    ...each("containment armory admin rank", whole()),
    ...each("tint_color permissions_color label_color name label serial_number one_time_use_hint", text),
    wear_detail: whole(0, 255),
    one_time_use: bool,
  }),
  Armor: type(/^Armor/, {
    ...each("head_protection body_protection", whole()),
    ...each("stamina_use_multiplier stamina_regen_multiplier", number),
    remove_excess_on_drop: bool,
  }),
  Weapon: type(/^Gun|^ParticleDisruptor$/, FIREARM),
  Medikit: type(/^Medkit$/, { health: number, more_than_max: bool }),
  Painkillers: type(/^Painkillers$/, each("tick_heal tick_time time_before_start_healing total_healing", number)),
  Adrenaline: type(/^Adrenaline$/, { ...each("amount decay efficacy sustain", number), persistant: bool }),
  Jailbird: type(/^Jailbird$/, {
    ...each("melee_damage charge_damage flash_duration radius", number),
    total_charges: whole(),
    wear_state: choice("wear state", ["Healthy", "LowWear", "MediumWear", "HighWear", "AlmostBroken", "Broken"]),
  }),
  ExplosiveGrenade: type(/^GrenadeHE$/, {
    ...GRENADE,
    ...each("max_radius burn_duration deafen_duration concuss_duration", number),
    ...each("scp_damage_multiplier player_damage_multiplier door_damage_multiplier", number),
  }),
  FlashGrenade: type(/^GrenadeFlash$/, {
    ...GRENADE,
    ...each("minimal_duration_effect additional_blinded_effect surface_distance_intensifier", number),
  }),
  SCPItem: {
    items: itemsLike(/SCP/i),
    dataFor: (item) => (SCP_DATA[item] ? map(SCP_DATA[item]) : any),
  },
  MicroHID: type(/^MicroHID$/, { ...each("damage energy", number), ...each("can_explode infinite_energy broken", bool) }),
  ParticleDisruptor: type(/^ParticleDisruptor$/, { ...each("burst_damage charge_damage", number), ...AIM, enable_friendly_fire: bool }),
  Light: type(/^(Flashlight|Lantern)$/, {
    hex_color: text,
    light_type: choice("light type", ENUMS.LightType),
    shadow_type: choice("shadow type", ENUMS.LightShadows),
    shape: choice("light shape", ["Cone", "Pyramid", "Box"]),
    ...each("intensity shadow_strength range spot_light_angle", number),
  }),
  Candy: type(/^SCP330$/, {
    candy_type: choice("candy", ENUMS.CandyKindID),
    eating_message: text,
    ...each("eating_message_duration chance", number),
    ...each("destroy_on_use apply_effects allow_spawning_as_item", bool),
  }),
};
