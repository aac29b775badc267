import { memberMethod, property, type Declarations, type Param } from "../../../runtime/declare/index.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { ENUMS } from "../enums.js";
import * as param from "../uci/params.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";
import type { Room } from "./model.js";

const PLACE = "Position Rotation";

const room = instanceTable<Room>("ref:Room", {
  shared: `${PLACE} Name Zone Shape Doors AdjacentRooms ConnectedRooms Cameras LightController AllLightControllers
    IsDestroyed`,
  members: {
    Players: property(
      "list:player",
      "Who is in it.",
      (target: Room, { host }) => Collection.of(host.players().filter((player) => player.room === target)),
      { needs: ["players"] },
    ),
  },
  unsimulated: "GetClosestLightController Gate Entrance IntakeDoor OutputDoor",
});

const roomOrZone: Param<string> = arg.options("nameOrZone", [...ENUMS.RoomName, ...ENUMS.FacilityZone]);

const roomClass = classTable(
  "Room",
  {
    List: hostList("ref:Room", "Every room.", "rooms", (host) => host.rooms()),
    Get: memberMethod({
      summary: "The rooms with a name, or those of a zone.",
      params: [roomOrZone],
      returns: "list:ref:Room",
      needs: ["rooms"],
      run: (_, { host }, wanted) =>
        Collection.of(host.rooms().filter(({ name, zone }) => name === wanted || zone === wanted)),
    }),
    GetRoomAtPosition: memberMethod({
      summary: "The room around a point, or null.",
      params: [param.position],
      returns: "ref:Room",
      needs: ["roomAt"],
      run: (_, { host }, position) => host.roomAt(position),
    }),
  },
  "Dictionary FindPath TryGetRoomAtPosition",
);

export const roomTables: Declarations = {
  group: "UCI facility",
  members: [room, instanceTable("ref:Camera", { shared: `${PLACE} Room IsBeingUsed` }), roomClass],
};
