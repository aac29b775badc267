import { words } from "./tables.js";

const LABAPI = `
  AdminToy AdrenalineItem AmmoItem AmmoPickup AmnesticCloudHazard AntiScp207Item BaseGameItemProcessor BodyArmorItem
  BodyArmorPickup BreakableDoor BulkheadDoor Camera ChaosWave CheckpointDoor CoinItem ConsumableItem DecayableHazard
  Decontamination DoorCrusher DummyDoor ElevatorDoor ExperimentalWeaponLocker ExplosiveGrenadeProjectile FirearmItem
  FirearmPickup FlashbangProjectile FlashlightItem FlybyDetectorProjectile Gate Hazard JailbirdItem JailbirdPickup
  KeycardItem KeycardPickup LanternItem LargeLocker LightItem LightsController Locker LockerChamber MarshmallowItem
  MedkitItem MicroHIDItem MicroHIDPickup MicroPedestal MiniChaosWave MiniMtfWave MiniRespawnWave MtfWave
  NonInteractableDoor PainkillersItem ParticleDisruptorItem PedestalLocker PocketDimension PocketItem PocketTeleport
  Projectile RadioItem RadioPickup ReservedSlots RespawnWave RespawnWaves RevolverFirearm RifleRackLocker
  Scp018Projectile Scp021JItem Scp127Firearm Scp1344Item Scp1509Item Scp1509Pickup Scp1576Item Scp1576Pickup
  Scp1853Item Scp207Item Scp2176Projectile Scp244Item Scp244Pickup Scp2536Projectile Scp268Item Scp330Item
  Scp330Pickup Scp500Item Scp914 ShotgunFirearm SingleTrajectoryProjectile SinkholeHazard SnowballItem
  SnowballProjectile SpawnableCullingParent SpeakerToy StandardLocker Structure TantrumHazard ThrowableItem
  Timed173Gate TimedGrenadePickup UsableItem WallCabinet WaypointToy Whitelist Window Workstation`;

const UNITY = `
  Application Bounds Collider Color32 ColorUtility Debug GameObject LayerMask Light Matrix4x4 Object Physics Ray
  RaycastHit Rigidbody Time Transform Vector3Int Vector4`;

const DOTNET = "Convert DateTime Guid Math String TimeSpan";

const PLUGIN = "CustomAction CustomItem SummonedCustomItem";

/** Real types of LabAPI, Unity and the plugin that a script may name, and that serc does not simulate. */
export const UNSIMULATED_CLASSES: readonly string[] = [LABAPI, UNITY, DOTNET, PLUGIN].flatMap(words);
