// The keys of UCI's item and action files.
import {
  about,
  any,
  bool,
  choice,
  each,
  flags,
  list,
  map,
  number,
  text,
  whole,
  type ItemFormat,
  type Shape,
} from "../../../runtime/declare/shape.js";
import { ENUMS } from "../enums.js";
import { CUSTOM_TYPES } from "./item-data.js";

const VECTOR = map(each("x y z", number));
const ITEM = choice("item type", ENUMS.ItemType);
const ROOM = choice("room", ENUMS.RoomName);
const ZONE = choice("zone", ENUMS.FacilityZone);

// prettier-ignore
const Trigger = flags("trigger", [
  "None", "OnShot", "OnUse", "OnReload", "OnChangedItem", "OnAdded", "OnDropped", "OnDeath", "OnHurt", "OnDoorInteracted", "OnInspected",
]);

const settings = (keys: Record<string, Shape> = {}): Shape => list(map({ Trigger, ...keys }));
const HINT = settings({ Hint: text, Duration: number });

// prettier-ignore
const MODULES: Record<string, Shape> = {
  ...each("Capybara DistruptorTracer DoNotTriggerTeslaGates InfiniteAmmo NoCharge SingleFire", settings()),
  ...each("TantrumOnUse VaporizeKills WorkstationBan", settings()),
  ...each("EquipHintOverride PickupHintOverride WorkstationBanHintOverride", HINT),
  // The plugin's guide does not give their keys.
  ...each("CustomModel DamageMultiplier DestroyOn", list(any)),
  AmmoRegen: settings({ ...each("RegenDelay RegenInterval", number), AmmoPerInterval: whole() }),
  BurstFire: settings({ BurstAmount: whole(), ForceFire: bool, ...each("CoolDown TimingBetweenForcedShots", number) }),
  CantDrop: settings({ HintOrBroadcast: choice("kind of message", ["Hint", "Broadcast"]), Message: text, Duration: number }),
  Cluster: settings({ ItemToSpawn: ITEM, AmountToSpawn: whole(), ...each("ScpDamageMultiplier FuseTime", number) }),
  Craftable: settings({ KnobSetting: text, OriginalItem: ITEM, Chance: number }),
  CustomAudio: settings({ AudioPath: text, ...each("AudibleDistance SoundVolume", number) }),
  DieOn: settings({ DeathMessage: text, Vaporize: bool }),
  Disguise: settings({ RevealWhenDamaged: bool, RoleId: choice("role", ENUMS.RoleTypeId), ...each("DisguiseMessage CustomInfo", text) }),
  Effect: settings({
    EffectName: choice("effect", ENUMS.EffectType), Intensity: whole(0, 255), Duration: number,
    ...each("AddDurationIfActive ClearOnUnequip", bool),
  }),
  ExplosiveBullets: settings({ DamageRadius: number }),
  HealOnKill: settings({ HealAmount: number, ConvertToAhpIfFull: bool }),
  HumeShield: settings(each("RegenRate MaxHumeShield RegenCoolDown", number)),
  ItemGlow: settings({ GlowColor: text, ...each("Range Intensity", number) }),
  ItemShot: settings({
    ...each("IsGrenade GrenadeExplodeOnImpact IsCustomItem", bool), ...each("Velocity UpwardsFactor", number),
    Torque: any, CustomItemId: whole(0), ItemType: ITEM,
  }),
  LifeSteal: settings({ PercentageBased: bool, ...each("LifeStealAmount LifeStealPercentage", number) }),
  MERSpawn: settings({ ...each("LockerSpawning ReplacePrimitive", bool), ...each("SchematicName ObjectName", text) }),
  SpawnItemWhenDetonated: settings({ ItemType: text, ItemId: whole(0), ...each("TimeTillDespawn Chance", number), Pickupable: bool }),
  SwitchRoleOn: settings({
    Delay: number, RoleType: choice("kind of role", ["Normal", "UCR", "ECR"]), RoleId: whole(0), SpawnFlags: text, KeepLocation: bool,
  }),
};

const LOCKER = map({
  enable: bool,
  locker_type: choice("locker type", ["RifleRack", "SCPPedestal", "WallCabinet", "StandardLocker", "LargeLocker"]),
  room: ROOM,
  zone: ZONE,
  chamber: text,
  offset: VECTOR,
});

const PLACE = {
  chance: number,
  ...each("coords rotation", VECTOR),
  dynamic_spawn: list(map({ room: text, coords: VECTOR, chance: number })),
  zones: list(ZONE),
  locker_settings: LOCKER,
  ...each("replace_existing_pickup force_item replace_items_in_pedestals", bool),
};

// The lowering reads `id`, `item`, `arguments` and `actions` itself, and reports their mistakes as errors.
const SHARED = {
  id: about("A whole number that no other file of this sort has.", whole(0, 2 ** 32 - 1)),
  name: about("What players and other files call it.", text),
  description: text,
};

export const itemFormat: ItemFormat = {
  action: map({ ...SHARED, actions: about("The statements, one in each entry.", list(text)) }),
  item: map({
    ...SHARED,
    ...each("extended_description badge_name badge_color", text),
    weight: about("Kilograms.", number),
    item: about("The game's item that it is made of.", ITEM),
    scale: VECTOR,
    // Earlier versions had one place, without `spawn_settings`.
    spawn: about(
      "Where it lies when a round starts.",
      map({ do_spawn: bool, count: whole(0), spawn_settings: list(map(PLACE)), ...PLACE }),
    ),
    custom_modules: about("Ready-made behaviour. Each module has a list of settings, which may be [].", map(MODULES)),
    ...each("custom_flags flag_settings", about("What earlier versions had in place of custom_modules.", any)),
    arguments: about("What happens on each event, as in OnUsedItem: Log used", any),
    custom_item_type: about(
      "It decides the keys of custom_data.",
      choice("custom item type", Object.keys(CUSTOM_TYPES)),
    ),
    custom_data: about("The figures of its custom_item_type. One that is left out becomes 0.", any),
  }),
  types: CUSTOM_TYPES,
};
