import { ANY_COUNT } from "../../../runtime/declare/facts.js";
import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Member,
} from "../../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../../runtime/declare/info.js";
import { ScriptError } from "../../../runtime/errors.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { neverDestroyed, placement, Settable, UNITY_MEMBERS } from "../properties.js";
import { rooms as roomsArgument } from "./arguments.js";
import type { Camera, Room } from "./model.js";

function coordinate(axis: "x" | "y" | "z", portable?: string): Member<Room> {
  return property("number", `The ${axis} of its position.`, ({ position }: Room) => position[axis], { portable });
}

export const rooms: Declarations = {
  group: "Rooms",
  methods: [
    defineMethod({
      name: "GetRoomByName",
      summary: "The room with a name. If several have it, one of them at random.",
      params: [arg.member("name", "RoomName")],
      returns: "ref:Room",
      needs: ["rooms"],
      run({ host, dice }, name) {
        const found = dice.pick(host.rooms().filter((room) => room.name === name));
        if (!found) throw new ScriptError(`This map has no room called ${name}. Try another, or use 'attempt'.`);
        return found;
      },
    }),
    defineMethod({
      name: "Blackout",
      summary: "Turns the lights of rooms off, and closes and locks their doors, for a time or for good.",
      params: [roomsArgument("rooms"), arg.duration("duration", { optional: true })],
      needs: ["blackout"],
      run: ({ host }, targets, ms) => host.blackout(targets, ms),
    }),
    defineReferenceInfo({
      name: "RoomInfo",
      summary: "Tells about a room.",
      portable: "{*room -> name}, or another of its properties",
      thing: ["room", "Room"],
      options: {
        shape: ["enum:RoomShape", ({ shape }) => shape],
        name: ["enum:RoomName", ({ name }) => name],
        zone: ["enum:FacilityZone", ({ zone }) => zone],
        xPos: ["number", ({ position }) => position.x],
        yPos: ["number", ({ position }) => position.y],
        zPos: ["number", ({ position }) => position.z],
      },
    }),
  ],
  members: [
    defineMembers<Room>({
      space: "ser",
      owner: "ref:Room",
      members: {
        ...placement(),
        name: property("enum:RoomName", "Its name. That of a corridor is Unnamed.", ({ name }) => name),
        zone: property("enum:FacilityZone", "The zone that it is in.", ({ zone }) => zone),
        shape: property("enum:RoomShape", "How its exits lie, such as Endroom or Straight.", ({ shape }) => shape),
        posX: coordinate("x"),
        posY: coordinate("y"),
        posZ: coordinate("z"),
        positionX: coordinate("x", "posX"),
        positionY: coordinate("y", "posY"),
        positionZ: coordinate("z", "posZ"),
        players: property(
          "players",
          "Who is in it.",
          (room: Room, { host }) => host.players().filter((player) => player.room === room),
          { needs: ["players"], playerCount: ANY_COUNT },
        ),
        doors: property("list:ref:Door", "Its doors, those of elevators too.", ({ doors }) => Collection.of(doors)),
        adjacentRooms: property("list:ref:Room", "The rooms that it leads to.", (room) =>
          Collection.of(room.adjacentRooms),
        ),
        connectedRooms: property("list:ref:Room", "The same as adjacentRooms.", (room) =>
          Collection.of(room.adjacentRooms),
        ),
        cameras: property("list:ref:Camera", "Its cameras.", ({ cameras }) => Collection.of(cameras)),
        lightController: property("ref:LightsController", "Its lights.", ({ lights }) => lights),
        allLightControllers: property("list:ref:LightsController", "Its lights, in a collection.", ({ lights }) =>
          Collection.of([lights]),
        ),
        isDestroyed: neverDestroyed,
      },
      unsimulated: UNITY_MEMBERS,
    }),
  ],
};

export const cameras: Declarations = {
  group: "Map",
  members: [
    defineMembers<Camera>({
      space: "ser",
      owner: "ref:Camera",
      members: {
        ...placement(),
        rotation: new Settable<Camera>().of(
          "ref:Quaternion",
          "rotation",
          "Where it looks.",
          arg.reference("value", "Quaternion"),
        ),
        room: property("ref:Room", "The room that it is in.", ({ room }) => room),
        isBeingUsed: new Settable<Camera>().bool("isBeingUsed", "Whether SCP-079 is looking through it."),
      },
      unsimulated: ["base", "gameObject", "zoom"],
    }),
  ],
};
