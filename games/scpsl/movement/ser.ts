import { defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import type { Player } from "../../../runtime/values/value.js";
import { Vector3 } from "../../../runtime/values/vector.js";
import * as arg from "../arg.js";
import { door } from "../doors/arguments.js";
import { coordinates, offsets } from "../map/arguments.js";
import { players } from "../players/each-player.js";
import { positionProperties, type Members } from "../properties.js";
import { room } from "../rooms/arguments.js";
import { pointInRoom } from "../rooms/model.js";
import { movementEvents } from "./events.js";

/** A player's position is the middle of their body, and must be clear of the floor. */
function standingOn(floor: Vector3, { scale }: Player): Vector3 {
  return floor.plus({ x: 0, y: scale.y + 0.01, z: 0 });
}

export const teleport: Declarations = {
  group: "Teleport",
  events: movementEvents,
  methods: [
    defineMethod({
      name: "TPPosition",
      summary: "Moves players to a point on the map.",
      params: [players, ...coordinates],
      needs: ["teleport"],
      run: ({ host }, player, x, y, z) => host.teleport(player, new Vector3(x, y, z)),
    }),
    defineMethod({
      name: "TPPlayer",
      summary: "Moves players to where another one is.",
      params: [players, arg.player("target")],
      needs: ["teleport"],
      run: ({ host }, player, target) => host.teleport(player, target.position),
    }),
    defineMethod({
      name: "TPRoom",
      summary: "Moves players to the middle of a room, or to an offset that turns with the room.",
      params: [players, room("room"), ...offsets],
      needs: ["teleport"],
      run: ({ host }, player, place, x, y, z) =>
        host.teleport(player, standingOn(pointInRoom(place, { x, y, z }), player)),
    }),
    defineMethod({
      name: "TPDoor",
      summary: "Moves players into a doorway.",
      params: [players, door("door")],
      needs: ["teleport"],
      run: ({ host }, player, { position }) => host.teleport(player, standingOn(position, player)),
    }),
    defineMethod({
      name: "TPSpawn",
      summary: "Moves players to where a role starts.",
      params: [arg.players("players"), arg.member("role", "RoleTypeId")],
      needs: ["teleport", "spawnPoint"],
      run({ host, scheduler }, targets, role) {
        const point = host.spawnPoint(role);
        if (point) for (const player of targets) host.teleport(player, point);
        else scheduler.report("warning", `${role} has no spawn point, so nobody was moved. Choose another role.`);
      },
    }),
  ],
};

export const physics: Declarations = {
  group: "Player state",
  methods: [
    defineMethod({
      name: "SetGravity",
      summary: "Changes how hard players are pulled down, until their role changes. 19.6 is normal.",
      params: [players, arg.number("gravity")],
      needs: ["set"],
      run: ({ host }, player, gravity) => host.set(player, "gravity", new Vector3(0, 0 - gravity, 0)),
    }),
    defineMethod({
      name: "SetSize",
      summary: "Stretches players along each axis, until their role changes. 1 is normal.",
      params: [players, ...coordinates],
      needs: ["set"],
      run: ({ host }, player, x, y, z) => host.set(player, "scale", new Vector3(x, y, z)),
    }),
    defineMethod({
      name: "Jump",
      summary: "Sends players upwards, even from mid-air.",
      params: [players, arg.number("strength", { default: 4.9 })],
      needs: ["jump"],
      run: ({ host }, player, strength) => host.jump(player, strength),
    }),
  ],
};

function placeInRoom({ room, position }: Player): Vector3 {
  // Adding zero drops the noise that turning leaves.
  return room ? room.rotation.inverse.turn(position.minus(room.position)).plus(Vector3.zero) : Vector3.zero;
}

export const playerMovementProperties: Members<Player> = {
  ...positionProperties<Player>(),
  roomRef: property("ref:Room", "The room they are in. Invalid while they are in none.", (player) => player.room),
  relativeX: property("number", "Their x within their room; 0 outside any.", (player) => placeInRoom(player).x),
  relativeY: property("number", "Their y within their room; 0 outside any.", (player) => placeInRoom(player).y),
  relativeZ: property("number", "Their z within their room; 0 outside any.", (player) => placeInRoom(player).z),
  sizeX: property("number", "Their width; 1 is normal.", (player) => player.scale.x),
  sizeY: property("number", "Their height; 1 is normal.", (player) => player.scale.y),
  sizeZ: property("number", "Their depth; 1 is normal.", (player) => player.scale.z),
  gravity: property("number", "How hard they are pulled down.", (player) => 0 - player.gravity.y),
  movementState: property(
    "text",
    "Walking, Sprinting, Sneaking, or None without a body.",
    (player) => player.movementState,
  ),
  isJumping: property("bool", "Whether they are in a jump.", (player) => player.isJumping),
  isGrounded: property("bool", "Whether they stand on something.", (player) => player.isGrounded),
};
