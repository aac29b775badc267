import { defineMethod, type Declarations } from "../../../../../runtime/declare/index.js";
import type { Player } from "../../../../../runtime/values/value.js";
import { Vector3 } from "../../../../../runtime/values/vector.js";
import * as arg from "../../../arg.js";
import { door, room } from "../map-arguments.js";
import { coordinates, offsets, players, pointInRoom } from "./shared.js";

/** A player's position is the middle of their body, and must be clear of the floor. */
function standingOn(floor: Vector3, { scale }: Player): Vector3 {
  return floor.plus({ x: 0, y: scale.y + 0.01, z: 0 });
}

export const teleport: Declarations = {
  group: "Teleport",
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
