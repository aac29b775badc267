// The one map of the simulator. The game shuffles its rooms every round, so only the names, zones and heights are real.
import type { Enum } from "../../../games/scpsl/enums.js";
import type { Point } from "../../../runtime/values/vector.js";

type RoomName = Enum<"RoomName">;

export const ROOM_SIZE = 15;
export const SURFACE_HEIGHT = 300;
export const POCKET_HEIGHT = -300;

/** A room of a floor's one corridor, then the dead ends to its north and south. */
type Column = readonly [corridor: RoomName, north?: RoomName, south?: RoomName];

export interface Floor {
  readonly height: number;
  /** From west to east. */
  readonly zones: readonly (readonly [zone: Enum<"FacilityZone">, columns: readonly Column[]])[];
}

// prettier-ignore
export const FLOORS: readonly Floor[] = [
  { height: 100, zones: [
    ["LightContainment", [
      ["LczClassDSpawn"],
      ["Unnamed", "Lcz173", "LczGlassroom"],
      ["LczToilets"],
      ["Unnamed", "Lcz914", "LczComputerRoom"],
      ["LczAirlock"],
      ["Unnamed", "Lcz330", "LczArmory"],
      ["LczGreenhouse"],
      ["Unnamed", "LczCheckpointA", "LczCheckpointB"],
    ]],
  ] },
  { height: -100, zones: [
    ["HeavyContainment", [
      ["Unnamed", "HczCheckpointA", "HczCheckpointB"],
      ["Hcz049"],
      ["Unnamed", "Hcz079", "Hcz096"],
      ["HczTesla"],
      ["HczArmory", "Hcz106"],
      ["HczTestroom"],
      ["HczAcroamaticAbatement", "Hcz939", "Hcz127"],
      ["HczMicroHID"],
      ["HczWarhead", "HczWaysideIncinerator"],
      ["HczServers"],
      ["HczRampTunnel"],
      ["HczCheckpointToEntranceZone"],
    ]],
    ["Entrance", [
      ["Unnamed", "EzIntercom", "EzRedroom"],
      ["EzOfficeSmall"],
      ["Unnamed", "EzCollapsedTunnel", "EzEvacShelter"],
      ["EzOfficeLarge"],
      ["EzOfficeStoried"],
      ["Unnamed", "EzGateA", "EzGateB"],
    ]],
  ] },
];

export type DoorKind = "BreakableDoor" | "Gate" | "CheckpointDoor";
type NamedDoor = readonly [Enum<"DoorName">, tag: string, RoomName, DoorKind, ...Enum<"DoorPermissionFlags">[]];

export const NAMED_DOORS: readonly NamedDoor[] = [
  ["LczPc", "LCZ_CAFE", "LczComputerRoom", "BreakableDoor"],
  ["LczWc", "LCZ_WC", "LczToilets", "BreakableDoor"],
  ["LczCheckpointA", "CHECKPOINT_LCZ_A", "LczCheckpointA", "CheckpointDoor", "Checkpoints", "ScpOverride"],
  ["LczCheckpointB", "CHECKPOINT_LCZ_B", "LczCheckpointB", "CheckpointDoor", "Checkpoints", "ScpOverride"],
  ["LczArmory", "LCZ_ARMORY", "LczArmory", "BreakableDoor", "ArmoryLevelOne"],
  ["Lcz173Bottom", "173_BOTTOM", "Lcz173", "BreakableDoor"],
  ["Lcz173Gate", "173_GATE", "Lcz173", "Gate"],
  ["Lcz173Connector", "173_CONNECTOR", "Lcz173", "BreakableDoor"],
  ["Lcz173Armory", "173_ARMORY", "Lcz173", "BreakableDoor"],
  ["LczGr18Inner", "GR18_INNER", "LczGlassroom", "BreakableDoor", "ContainmentLevelTwo"],
  ["LczGr18Gate", "GR18", "LczGlassroom", "Gate"],
  ["Lcz914Gate", "914", "Lcz914", "Gate", "ContainmentLevelOne"],
  ["Lcz330", "330", "Lcz330", "BreakableDoor", "ContainmentLevelTwo"],
  ["Lcz330Chamber", "330_CHAMBER", "Lcz330", "BreakableDoor"],
  ["Hcz079FirstGate", "079_FIRST", "Hcz079", "Gate", "ContainmentLevelThree"],
  ["Hcz079SecondGate", "079_SECOND", "Hcz079", "Gate", "ContainmentLevelThree"],
  ["Hcz079Armory", "079_ARMORY", "Hcz079", "BreakableDoor", "ArmoryLevelTwo"],
  ["Hcz096", "096", "Hcz096", "BreakableDoor", "ContainmentLevelTwo"],
  ["Hcz939Cryo", "939_CRYO", "Hcz939", "BreakableDoor"],
  ["HczArmory", "HCZ_ARMORY", "HczArmory", "BreakableDoor", "ArmoryLevelOne"],
  ["Hcz049Armory", "049_ARMORY", "Hcz049", "BreakableDoor", "ArmoryLevelTwo"],
  ["HczHidChamber", "HID_CHAMBER", "HczMicroHID", "BreakableDoor", "ArmoryLevelThree"],
  ["HczHidUpper", "HID_UPPER", "HczMicroHID", "BreakableDoor"],
  ["HczHidLower", "HID_LOWER", "HczMicroHID", "BreakableDoor"],
  ["HczNukeArmory", "NUKE_ARMORY", "HczWarhead", "BreakableDoor", "ArmoryLevelTwo"],
  ["Hcz106Primiary", "106_PRIMARY", "Hcz106", "BreakableDoor", "ContainmentLevelThree"],
  ["Hcz106Secondary", "106_SECONDARY", "Hcz106", "BreakableDoor", "ContainmentLevelThree"],
  [
    "HczCheckpoint",
    "CHECKPOINT_EZ_HCZ_A",
    "HczCheckpointToEntranceZone",
    "CheckpointDoor",
    "Checkpoints",
    "ScpOverride",
  ],
  ["Hcz127Lab", "HCZ_127_LAB", "Hcz127", "BreakableDoor", "ArmoryLevelThree"],
  ["EzIntercom", "INTERCOM", "EzIntercom", "BreakableDoor", "Intercom"],
  ["EzGateA", "GATE_A", "EzGateA", "Gate", "ExitGates"],
  ["EzGateB", "GATE_B", "EzGateB", "Gate", "ExitGates"],
  ["SurfaceGate", "SURFACE_GATE", "Outside", "Gate"],
  ["SurfaceNuke", "SURFACE_NUKE", "Outside", "BreakableDoor", "AlphaWarhead"],
  ["SurfaceEscapePrimary", "ESCAPE_PRIMARY", "Outside", "BreakableDoor"],
  ["SurfaceEscapeSecondary", "ESCAPE_SECONDARY", "Outside", "BreakableDoor"],
  ["SurfaceEscapeFinal", "ESCAPE_FINAL", "Outside", "BreakableDoor"],
];

export const ELEVATORS: readonly (readonly [Enum<"ElevatorGroup">, lower: RoomName, upper: RoomName])[] = [
  ["GateA01", "EzGateA", "Outside"],
  ["GateA02", "EzGateA", "Outside"],
  ["GateB", "EzGateB", "Outside"],
  ["LczA01", "HczCheckpointA", "LczCheckpointA"],
  ["LczA02", "HczCheckpointA", "LczCheckpointA"],
  ["LczB01", "HczCheckpointB", "LczCheckpointB"],
  ["LczB02", "HczCheckpointB", "LczCheckpointB"],
  ["Nuke01", "HczWarhead", "HczWarhead"],
  ["Nuke02", "HczWarhead", "HczWarhead"],
  ["Scp049", "Hcz049", "Hcz049"],
  ["ServerRoom", "HczServers", "HczServers"],
];

export const GENERATOR_ROOMS: readonly RoomName[] = ["Hcz049", "Hcz939", "HczWarhead"];

type Spawn = readonly [RoomName, offset: Point];

const inside = (room: RoomName): Spawn => [room, { x: 0, y: 1, z: 0 }];
const HELIPAD: Spawn = ["Outside", { x: 130, y: -4, z: -43 }];
const ROAD: Spawn = ["Outside", { x: 8, y: -8, z: -43 }];
const TOWER: Spawn = ["Outside", { x: 40, y: 14, z: -32 }];

export const SPAWNS: Partial<Record<Enum<"RoleTypeId">, Spawn>> = {
  ClassD: inside("LczClassDSpawn"),
  Scientist: inside("LczComputerRoom"),
  FacilityGuard: inside("EzOfficeLarge"),
  Scp049: inside("Hcz049"),
  Scp0492: inside("Hcz049"),
  Scp173: inside("Hcz049"),
  Scp079: inside("Hcz079"),
  Scp096: inside("Hcz096"),
  Scp106: inside("Hcz106"),
  Scp939: inside("Hcz939"),
  Scp3114: inside("Lcz173"),
  NtfPrivate: HELIPAD,
  NtfSergeant: HELIPAD,
  NtfSpecialist: HELIPAD,
  NtfCaptain: HELIPAD,
  NtfFlamingo: HELIPAD,
  ChaosConscript: ROAD,
  ChaosRifleman: ROAD,
  ChaosMarauder: ROAD,
  ChaosRepressor: ROAD,
  ChaosFlamingo: ROAD,
  Flamingo: ROAD,
  AlphaFlamingo: ROAD,
  ZombieFlamingo: ROAD,
  Tutorial: TOWER,
};
