// How a map names a room, and which rooms of the simulated facility that comes to.
import { ENUMS } from "../../../games/scpsl/enums.js";
import type { MerPlacement } from "../../../games/scpsl/mer/model.js";
import { pointInRoom, type Room } from "../../../games/scpsl/rooms/model.js";
import type { Transform } from "../../../runtime/cluster/primitives.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { ScriptError } from "../../../runtime/errors.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import { Quaternion, type Vector3 } from "../../../runtime/values/vector.js";

type RoomId = Pick<Room, "zone" | "shape" | "name">;

const SHAPES = ["Undefined", "Endroom", "Straight", "Curve", "TShape", "XShape"] as const;
const SURFACE: RoomId = { zone: "Surface", shape: "Undefined", name: "Outside" };

/** EXILED's room types, which MapEditorReborn wrote, where they differ from the game's room names. */
// prettier-ignore
const OLDER_NAMES = new Map(Object.entries({
  LczCafe: "LczComputerRoom", LczPlants: "LczGreenhouse", LczGlassBox: "LczGlassroom", Lcz012: "Lcz330",
  LczChkpA: "LczCheckpointA", LczChkpB: "LczCheckpointB", HczChkpA: "HczCheckpointA", HczChkpB: "HczCheckpointB",
  HczElevatorA: "HczCheckpointA", HczElevatorB: "HczCheckpointB", HczHid: "HczMicroHID", HczNuke: "HczWarhead",
  HczServerRoom: "HczServers", HczEzCheckpoint: "HczCheckpointToEntranceZone",
  HczEzCheckpointA: "HczCheckpointToEntranceZone", HczEzCheckpointB: "HczCheckpointToEntranceZone",
  EzVent: "EzRedroom", EzShelter: "EzEvacShelter", EzPcs: "EzOfficeLarge", EzDownstairsPcs: "EzOfficeSmall",
  EzUpstairsPcs: "EzOfficeStoried",
}));
// prettier-ignore
const OLDER_ZONES = [["Lcz", "LightContainment"], ["Hcz", "HeavyContainment"], ["Ez", "Entrance"]] as const;
// prettier-ignore
const OLDER_SHAPES = [["Straight", "Straight"], ["Curve", "Curve"], ["TCross", "TShape"], ["Crossing", "XShape"]] as const;

// prettier-ignore
const OLDER_UNNAMED = [
  "Unknown", "Surface", "HczStraightC", "HczStraightPipeRoom", "HczStraightVariant", "HczCornerDeep", "HczIntersection",
  "HczIntersectionJunk", "HczCrossRoomWater", "HczDss08", "HczIncineratorWayside", "HczLoadingBay", "EzConference",
  "EzCafeteria", "EzChef", "EzCheckpointHallway", "EzCheckpointHallwayA", "EzCheckpointHallwayB", "EzStraightColumn",
  "EzSmallrooms",
];

const OLDER_TYPES = [
  ...ENUMS.RoomName,
  ...OLDER_NAMES.keys(),
  ...OLDER_ZONES.flatMap(([zone]) => OLDER_SHAPES.map(([shape]) => zone + shape)),
  ...OLDER_UNNAMED,
];

const textOf = ({ zone, shape, name }: RoomId): string => `${zone}_${shape}_${name}`;

/** Text that is not three parts means the surface. */
export function parseRoomId(text: string): RoomId {
  const parts = text.split("_");
  if (parts.length !== 3) return SURFACE;
  const part = <Name extends string>(written: string, noun: string, names: readonly Name[]): Name => {
    const found = nameFinder(names, true)(written);
    if (found) return found;
    throw new ScriptError(
      `A room is written Zone_Shape_Name, and there is no ${noun} called ${quote(written)}. ${suggest(written, names)}`,
    );
  };
  return {
    zone: part(parts[0], "zone", ENUMS.FacilityZone),
    shape: part(parts[1], "shape", SHAPES),
    name: part(parts[2], "room", ENUMS.RoomName),
  };
}

/** The `room` for a `room_type` of MapEditorReborn. */
export function roomIdOfType(type: string, rooms: readonly Room[]): string {
  if (!nameFinder(OLDER_TYPES, true)(type) && !/^\d+$/.test(type))
    throw new ScriptError(`There is no room called ${quote(type)}. ${suggest(type, OLDER_TYPES)}`);
  const wanted = (OLDER_NAMES.get(type) ?? type).toLowerCase();
  const named = rooms.find(({ name }) => name.toLowerCase() === wanted);
  const zone = OLDER_ZONES.find(([prefix]) => type.startsWith(prefix))?.[1];
  const shape = OLDER_SHAPES.find(([word]) => type.includes(word))?.[1] ?? "Undefined";
  return textOf(named ?? (zone ? { zone, shape, name: "Unnamed" } : SURFACE));
}

/** The simulator's shapes are not the game's, so a shape only chooses among the corridors, if any has it. */
function roomsLike({ zone, shape, name }: RoomId, rooms: readonly Room[]): Room[] {
  const named = rooms.filter((room) => room.name === name && (name !== "Unnamed" || room.zone === zone));
  const shaped = named.filter((room) => room.shape === shape);
  return shaped.length > 0 ? shaped : named;
}

/** The rooms that get a copy. */
export function roomsFor({ room, index }: MerPlacement, rooms: readonly Room[]): Room[] {
  return roomsLike(parseRoomId(room), rooms).filter((_, at) => index < 0 || at === index);
}

export function transformIn(room: Room, { position, rotation, scale }: MerPlacement): Transform {
  const turn = Quaternion.fromEuler(rotation);
  if (room.name === "Outside") return { position, rotation: turn, scale };
  return { position: pointInRoom(room, position), rotation: room.rotation.times(turn), scale };
}

/** How a map writes a point of the world. One that is in no room counts as on the surface. */
export function placementAt(
  point: Vector3,
  room: Room | null,
  rooms: readonly Room[],
): Pick<MerPlacement, "position" | "room" | "index"> {
  if (!room || room.name === "Outside") return { position: point, room: textOf(SURFACE), index: 0 };
  const position = room.rotation.inverse.turn(point.minus(room.position));
  return { position, room: textOf(room), index: roomsLike(room, rooms).indexOf(room) };
}
