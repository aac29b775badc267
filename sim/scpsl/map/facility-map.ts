import type { Enum } from "../../../games/scpsl/enums.js";
import { Quaternion, Vector3, type Point } from "../../../runtime/values/vector.js";
import type { World } from "../../world/world.js";
import { SimBreakableDoor, SimCheckpointDoor, SimGate, type SimDoor } from "../doors/door.js";
import { SimElevator, SimElevatorDoor } from "../elevators/elevator.js";
import { SimRoom } from "../rooms/room.js";
import {
  ELEVATORS,
  FLOORS,
  NAMED_DOORS,
  POCKET_HEIGHT,
  ROOM_SIZE,
  SPAWNS,
  SURFACE_HEIGHT,
  type Floor,
} from "./layout.js";

const DOOR_CLASSES = { BreakableDoor: SimBreakableDoor, Gate: SimGate, CheckpointDoor: SimCheckpointDoor };
/** How far a room reaches above and below its floor. */
const HEADROOM = 50;
const SURFACE_REACH = 250;
const POCKET_REACH = 30;
/** Between the two levels of an elevator that stays within one room. */
const SHAFT_HEIGHT = 20;
const POCKET_EXIT_ROOMS: readonly Enum<"RoomName">[] = [
  "Hcz106",
  "Hcz096",
  "HczServers",
  "EzOfficeSmall",
  "LczGreenhouse",
];

/** The rooms, doors and elevators of this round. */
export class FacilityMap {
  rooms: SimRoom[] = [];
  doors: SimDoor[] = [];
  elevators: SimElevator[] = [];
  private readonly byName = new Map<Enum<"RoomName">, SimRoom>();
  /** For each floor and column: the rooms to the south, on the corridor and to the north. */
  private grid: (SimRoom | undefined)[][][] = [];

  constructor(private readonly world: World) {
    world.on("newMap", () => this.build());
  }

  room(name: Enum<"RoomName">): SimRoom {
    return this.byName.get(name) as SimRoom;
  }

  roomAt({ x, y, z }: Point): SimRoom | null {
    const floor = FLOORS.findIndex(({ height }) => Math.abs(y - height) <= HEADROOM);
    if (floor >= 0) return this.grid[floor][Math.round(x / ROOM_SIZE)]?.[Math.round(z / ROOM_SIZE) + 1] ?? null;
    const reach = Math.max(Math.abs(x), Math.abs(z));
    if (isAboveGround(y))
      return reach <= SURFACE_REACH && y <= SURFACE_HEIGHT + SURFACE_REACH ? this.room("Outside") : null;
    return reach <= POCKET_REACH && Math.abs(y - POCKET_HEIGHT) <= HEADROOM ? this.room("Pocket") : null;
  }

  spawnPoint(role: Enum<"RoleTypeId">): Vector3 | null {
    const spawn = SPAWNS[role];
    return spawn ? this.room(spawn[0]).position.plus(spawn[1]) : null;
  }

  pocketExits(): Vector3[] {
    return POCKET_EXIT_ROOMS.map((name) => this.room(name).position.plus({ x: 0, y: 1, z: 0 }));
  }

  private build(): void {
    this.rooms = [];
    this.doors = [];
    this.grid = FLOORS.map((floor) => this.buildFloor(floor));
    this.addRoom("Outside", "Surface", new Vector3(0, SURFACE_HEIGHT, 0));
    this.addRoom("Pocket", "Other", new Vector3(0, POCKET_HEIGHT, 0));
    for (const [doorName, nameTag, roomName, kind, ...permissions] of NAMED_DOORS) {
      const room = this.room(roomName);
      const plan = { label: doorName, doorName, nameTag, permissions, rooms: [room], position: freeSpot(room) };
      this.addDoor(new DOOR_CLASSES[kind](this.world, plan));
    }
    this.elevators = ELEVATORS.map(([group, lower, upper]) =>
      this.buildElevator(group, this.room(lower), this.room(upper)),
    );
  }

  private buildFloor({ height, zones }: Floor): (SimRoom | undefined)[][] {
    const grid: (SimRoom | undefined)[][] = [];
    for (const [zone, columns] of zones) {
      for (const [corridorName, northName, southName] of columns) {
        const place = (name: Enum<"RoomName">, z: number): SimRoom =>
          this.addRoom(name, zone, new Vector3(grid.length * ROOM_SIZE, height, z));
        const corridor = place(corridorName, 0);
        const north = northName && place(northName, ROOM_SIZE);
        const south = southName && place(southName, -ROOM_SIZE);
        for (const neighbour of [grid.at(-1)?.[1], north, south]) if (neighbour) this.addPassage(neighbour, corridor);
        grid.push([south, corridor, north]);
      }
    }
    return grid;
  }

  private addRoom(name: Enum<"RoomName">, zone: Enum<"FacilityZone">, position: Vector3): SimRoom {
    const label = name === "Unnamed" ? `Corridor${this.rooms.length + 1}` : name;
    const room = new SimRoom(this.world, label, name, zone, position);
    if (name !== "Pocket") {
      const mount = position.plus({ x: 0, y: 3, z: 0 });
      const rotation = Quaternion.none;
      room.cameras.push({
        kind: "Camera",
        label: `${label} camera`,
        room,
        position: mount,
        rotation,
        isBeingUsed: false,
      });
    }
    this.rooms.push(room);
    this.byName.set(name, room);
    return room;
  }

  private addPassage(from: SimRoom, to: SimRoom): void {
    // A little to one side of the wall, so that the door's position is in the first of its rooms.
    const position = from.position.plus(to.position.minus(from.position).times(0.48));
    this.addDoor(new SimBreakableDoor(this.world, { label: `${from.label}-${to.label}`, rooms: [from, to], position }));
    connect(from, to);
  }

  private addDoor(door: SimDoor): void {
    this.doors.push(door);
    for (const room of door.rooms) room.doors.push(door);
  }

  private buildElevator(group: Enum<"ElevatorGroup">, lower: SimRoom, upper: SimRoom): SimElevator {
    const elevator = new SimElevator(group);
    [lower, upper].forEach((room, level) => {
      const position = freeSpot(room, lower === upper ? level * SHAFT_HEIGHT : 0);
      const door = new SimElevatorDoor(
        this.world,
        { label: `${group} level ${level}`, rooms: [room], position },
        elevator,
      );
      door.isOpened = level === elevator.level;
      elevator.doors.push(door);
      this.addDoor(door);
    });
    connect(lower, upper);
    return elevator;
  }
}

export function isAboveGround(height: number): boolean {
  return height >= SURFACE_HEIGHT - HEADROOM;
}

/** A place in the room where no door stands yet. */
function freeSpot({ position, doors: { length } }: SimRoom, y = 0): Vector3 {
  return position.plus({ x: (length % 5) * 2 - 4, y, z: length < 5 ? 5 : -5 });
}

function connect(a: SimRoom, b: SimRoom): void {
  if (a === b || a.adjacentRooms.includes(b)) return;
  a.adjacentRooms.push(b);
  b.adjacentRooms.push(a);
}
