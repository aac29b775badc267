import { CONSOLE_COLOR } from "../../runtime/library/output.js";
import { DURATION_UNIT } from "../../runtime/library/time.js";

/** The enums whose members are all known. Any other enum of the game is treated as plain text. */
// prettier-ignore
export const ENUMS = {
  AmmoType: ["None", "Nato556", "Nato762", "Nato9", "Ammo12Gauge", "Ammo44Cal"],
  CandyKindID: [
    "None", "Rainbow", "Yellow", "Purple", "Red", "Green", "Blue", "Pink", "Orange", "White", "Gray", "Black",
    "Brown", "Evil",
  ],
  ColliderShape: ["Box", "Sphere", "Capsule"],
  ConsoleColor: CONSOLE_COLOR.members,
  DoorDamageType: ["None", "ServerCommand", "Grenade", "Weapon", "Scp096", "ParticleDisruptor"],
  DoorLockReason: [
    "None", "Regular079", "Lockdown079", "Warhead", "AdminCommand", "DecontLockdown", "DecontEvacuate",
    "SpecialDoorFeature", "NoPower", "Isolation", "Lockdown2176",
  ],
  DoorName: [
    "None", "LczPc", "LczWc", "LczCheckpointA", "LczCheckpointB", "LczArmory", "Lcz173Bottom", "Lcz173Gate",
    "Lcz173Connector", "Lcz173Armory", "LczGr18Inner", "LczGr18Gate", "Lcz914Gate", "Lcz330", "Lcz330Chamber",
    "Hcz079FirstGate", "Hcz079SecondGate", "Hcz079Armory", "Hcz096", "Hcz939Cryo", "HczArmory", "Hcz049Armory",
    "HczHidChamber", "HczHidUpper", "HczHidLower", "HczNukeArmory", "Hcz106Primiary", "Hcz106Secondary",
    "HczCheckpoint", "Hcz127Lab", "EzIntercom", "EzGateA", "EzGateB", "SurfaceGate", "SurfaceNuke",
    "SurfaceEscapePrimary", "SurfaceEscapeSecondary", "SurfaceEscapeFinal",
  ],
  DoorPermissionFlags: [
    "None", "Checkpoints", "ExitGates", "Intercom", "AlphaWarhead", "ContainmentLevelOne", "ContainmentLevelTwo",
    "ContainmentLevelThree", "ArmoryLevelOne", "ArmoryLevelTwo", "ArmoryLevelThree", "ScpOverride", "All",
  ],
  DurationUnit: DURATION_UNIT.members,
  EffectType: [
    "AmnesiaItems", "AmnesiaVision", "AnomalousRegeneration", "AnomalousTarget", "Asphyxiated", "Bleeding",
    "Blindness", "Blurred", "BodyshotReduction", "Burned", "CardiacArrest", "AntiScp207", "Scp207", "Concussed",
    "Corroding", "DamageReduction", "Deafened", "Decontaminating", "Disabled", "Ensnared", "Exhausted", "Fade",
    "Flashed", "FocusedVision", "FogControl", "Ghostly", "HeavyFooted", "Hemorrhage", "InsufficientLighting",
    "Invigorated", "Invisible", "Lightweight", "MovementBoost", "NightVision", "PitDeath", "PocketCorroding",
    "Poisoned", "RainbowTaste", "Scanned", "Scp1344", "Scp1344Detected", "Scp1509Resurrected", "Scp1576", "Scp1853",
    "SeveredEyes", "SeveredHands", "SilentWalk", "Sinkhole", "Slowness", "SoundtrackMute", "SpawnProtected",
    "Stained", "Strangled", "Traumatized", "Vitality", "Hypothermia",
  ],
  ElevatorGroup: [
    "GateA01", "GateA02", "GateB", "LczA01", "LczA02", "LczB01", "LczB02", "Nuke01", "Nuke02", "Scp049", "ServerRoom",
  ],
  EmotionPresetType: ["Neutral", "Happy", "AwkwardSmile", "Scared", "Angry", "Chad", "Ogre"],
  FacilityZone: ["None", "LightContainment", "HeavyContainment", "Entrance", "Surface", "Other"],
  Faction: ["SCP", "FoundationStaff", "FoundationEnemy", "Unclassified", "Flamingos"],
  HitmarkerType: ["None", "Regular", "Blocked"],
  IntercomState: ["Ready", "Starting", "InUse", "Cooldown", "NotFound"],
  ItemTierFlags: ["Common", "Rare", "MilitaryGrade", "ExtraRare"],
  ItemCategory: [
    "None", "Keycard", "Medical", "Radio", "Firearm", "Grenade", "SCPItem", "SpecialWeapon", "Ammo", "Armor",
  ],
  ItemType: [
    "KeycardJanitor", "KeycardScientist", "KeycardResearchCoordinator", "KeycardZoneManager", "KeycardGuard",
    "KeycardMTFPrivate", "KeycardContainmentEngineer", "KeycardMTFOperative", "KeycardMTFCaptain",
    "KeycardFacilityManager", "KeycardChaosInsurgency", "KeycardO5", "Radio", "GunCOM15", "Medkit", "Flashlight",
    "MicroHID", "SCP500", "SCP207", "Ammo12gauge", "GunE11SR", "GunCrossvec", "Ammo556x45", "GunFSP9", "GunLogicer",
    "GrenadeHE", "GrenadeFlash", "Ammo44cal", "Ammo762x39", "Ammo9x19", "GunCOM18", "SCP018", "SCP268", "Adrenaline",
    "Painkillers", "Coin", "ArmorLight", "ArmorCombat", "ArmorHeavy", "GunRevolver", "GunAK", "GunShotgun", "SCP330",
    "SCP2176", "SCP244a", "SCP244b", "SCP1853", "ParticleDisruptor", "GunCom45", "SCP1576", "Jailbird", "AntiSCP207",
    "GunFRMG0", "GunA7", "Lantern", "SCP1344", "Snowball", "Coal", "SpecialCoal", "SCP1507Tape", "DebugRagdollMover",
    "SurfaceAccessPass", "GunSCP127", "KeycardCustomTaskForce", "KeycardCustomSite02", "KeycardCustomManagement",
    "KeycardCustomMetalCase", "MarshmallowItem", "SCP1509", "Scp021J", "None",
  ],
  LeadingTeam: ["FacilityForces", "ChaosInsurgency", "Anomalies", "Draw", "Flamingo"],
  LightShadows: ["None", "Hard", "Soft"],
  LightType: ["Spot", "Directional", "Point", "Area", "Rectangle", "Disc", "Pyramid", "Box", "Tube"],
  PlayerInfoArea: ["Nickname", "Badge", "CustomInfo", "Role", "UnitName", "PowerStatus"],
  PrimitiveFlags: ["None", "Collidable", "Visible"],
  PrimitiveType: ["Sphere", "Capsule", "Cylinder", "Cube", "Plane", "Quad"],
  RadioRangeLevel: ["LowRange", "MediumRange", "HighRange", "UltraRange", "RadioDisabled"],
  RoleChangeReason: [
    "None", "RoundStart", "LateJoin", "Respawn", "Died", "Escaped", "Revived", "RemoteAdmin", "Destroyed",
    "RespawnMiniwave", "ItemUsage", "Resurrected",
  ],
  RoleSpawnFlags: ["None", "AssignInventory", "UseSpawnpoint", "All"],
  RoleTypeId: [
    "Scp173", "ClassD", "Spectator", "Scp106", "NtfSpecialist", "Scp049", "Scientist", "Scp079", "ChaosConscript",
    "Scp096", "Scp0492", "NtfSergeant", "NtfCaptain", "NtfPrivate", "Tutorial", "FacilityGuard", "Scp939",
    "CustomRole", "ChaosRifleman", "ChaosMarauder", "ChaosRepressor", "Overwatch", "Filmmaker", "Scp3114",
    "Destroyed", "Flamingo", "AlphaFlamingo", "ZombieFlamingo", "NtfFlamingo", "ChaosFlamingo", "None",
  ],
  RoomName: [
    "Unnamed", "LczClassDSpawn", "LczComputerRoom", "LczCheckpointA", "LczCheckpointB", "LczToilets", "LczArmory",
    "Lcz173", "LczGlassroom", "Lcz330", "Lcz914", "LczGreenhouse", "LczAirlock", "HczCheckpointToEntranceZone",
    "HczCheckpointA", "HczCheckpointB", "HczWarhead", "Hcz049", "Hcz079", "Hcz096", "Hcz106", "Hcz939", "HczMicroHID",
    "HczArmory", "HczServers", "HczTesla", "EzCollapsedTunnel", "EzGateA", "EzGateB", "EzRedroom", "EzEvacShelter",
    "EzIntercom", "EzOfficeStoried", "EzOfficeLarge", "EzOfficeSmall", "Outside", "Pocket", "HczTestroom", "Hcz127",
    "HczAcroamaticAbatement", "HczWaysideIncinerator", "HczRampTunnel",
  ],
  Scp914KnobSetting: ["Rough", "Coarse", "OneToOne", "Fine", "VeryFine"],
  Team: ["SCPs", "FoundationForces", "ChaosInsurgency", "Scientists", "ClassD", "Dead", "OtherAlive", "Flamingos"],
  Wave: ["chaosWave", "miniChaosWave", "miniMtfWave", "mtfWave"],
} as const;

export type EnumName = keyof typeof ENUMS;
export type Enum<Name extends EnumName> = (typeof ENUMS)[Name][number];
