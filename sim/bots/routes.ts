// The ways between rooms.

import type { Door } from "../../games/scpsl/doors/model.js";
import { isBreakable } from "../../games/scpsl/doors/model.js";
import type { Elevator } from "../../games/scpsl/elevators/model.js";
import type { Room } from "../../games/scpsl/rooms/model.js";
import type { Player } from "../../runtime/values/value.js";
import type { Point } from "../../runtime/values/vector.js";
import { interactWithDoor } from "../scpsl/doors/interact.js";
import { callElevator } from "../scpsl/elevators/interact.js";
import { Movement } from "../scpsl/movement/movement.js";
import { sameLife } from "../scpsl/players/life.js";
import { World } from "../world/world.js";

/** For each room, by its place in the map, the place of the next room towards each other one. The layout never changes. */
let nextSteps: readonly (readonly number[])[] | undefined;

function stepsTowards(goal: Room, rooms: readonly Room[]): number[] {
  const steps = rooms.map(() => -1);
  const reached = new Set([goal]);
  for (const room of reached) {
    for (const neighbour of room.adjacentRooms.filter((each) => !reached.has(each))) {
      steps[rooms.indexOf(neighbour)] = rooms.indexOf(room);
      reached.add(neighbour);
    }
  }
  return steps;
}

/** `undefined` if they are the same room, or no way leads there. */
export function nextRoom(world: World, from: Room, goal: Room): Room | undefined {
  const rooms = world.host.rooms();
  nextSteps ??= rooms.map((room) => stepsTowards(room, rooms));
  return rooms[nextSteps[rooms.indexOf(goal)][rooms.indexOf(from)]];
}

/** A checkpoint, or a gate to the surface, stands in the way out of its room. */
function barrierOf({ doors, name }: Room): Door | undefined {
  return doors.find(({ kind }) => kind === "CheckpointDoor" || (kind === "Gate" && name.startsWith("EzGate")));
}

function getsThrough(world: World, player: Player, door: Door | undefined): boolean {
  if (!door || door.isOpened || (isBreakable(door) && door.isBroken)) return true;
  interactWithDoor(world, player, door);
  // SCPs force what they have no card for.
  if (!door.isOpened && player.team === "SCPs" && door.lockReasons.length === 0) world.host.moveDoors([door], true);
  return door.isOpened;
}

/** Takes the player into a neighbouring room, through its door or elevator. False if the way is shut. */
export function walk(world: World, player: Player, from: Room, to: Room, spot: Point): boolean {
  const door = from.doors.find(({ rooms }) => rooms.includes(to));
  const isSameLife = sameLife(player);
  if (door ? !getsThrough(world, player, door) : !ride(world, player, from, to)) return false;
  if (from.zone !== to.zone && door && !getsThrough(world, player, barrierOf(from) ?? barrierOf(to))) return false;
  // A script may have sent them elsewhere meanwhile.
  if (isSameLife() && player.room === from) world.part(Movement).move(player, to.position.plus(spot));
  return true;
}

function ride(world: World, player: Player, from: Room, to: Room): boolean {
  const serves = ({ doors }: Elevator, room: Room): boolean => doors.some(({ rooms }) => rooms.includes(room));
  const elevator = world.host.elevators().find((each) => serves(each, from) && serves(each, to));
  if (!elevator || !getsThrough(world, player, barrierOf(from) ?? barrierOf(to))) return false;
  return callElevator(world, player, elevator);
}
