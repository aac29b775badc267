import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Door } from "../doors/model.js";
import { ENUMS } from "../enums.js";
import { Settable } from "../properties.js";
import { elevators as elevatorsArgument } from "./arguments.js";
import { elevatorEvents } from "./events.js";
import type { Elevator } from "./model.js";

const targets = elevatorsArgument("elevators");
const settable = new Settable<Elevator>();

function doorsOf(elevators: readonly Elevator[]): Door[] {
  return elevators.flatMap(({ doors }) => doors);
}

function nextLevel({ level, doors }: Elevator): number {
  return (level + 1) % doors.length;
}

function lockedBy({ doors }: Elevator, howMany: "some" | "every"): Collection {
  return Collection.of(
    ENUMS.DoorLockReason.filter((reason) => doors[howMany]((door) => door.lockReasons.includes(reason))),
  );
}

export const elevators: Declarations = {
  group: "Elevators",
  events: elevatorEvents,
  methods: [
    defineMethod({
      name: "SendElevator",
      summary: "Sends elevators to their next level. One that is on its way carries on.",
      params: [targets],
      needs: ["sendElevator"],
      run: ({ host }, chosen) => chosen.forEach((elevator) => host.sendElevator(elevator)),
    }),
    defineMethod({
      name: "LockElevator",
      summary: "Locks the doors of elevators on every level.",
      params: [targets, arg.flags("reason", "DoorLockReason", { default: ["AdminCommand"] })],
      needs: ["lockDoors"],
      run: ({ host }, chosen, reasons) => host.lockDoors(doorsOf(chosen), reasons),
    }),
    defineMethod({
      name: "UnlockElevator",
      summary: "Takes every lock off the doors of elevators.",
      params: [targets],
      needs: ["unlockDoors"],
      run: ({ host }, chosen) => host.unlockDoors(doorsOf(chosen)),
    }),
    defineMethod({
      name: "SetElevatorText",
      summary: "Sets the text on the panels of the light containment elevators. Without one, they show their own.",
      params: [arg.text("text", { default: "" })],
      needs: ["decontamination", "set"],
      run: ({ host }, text) => host.set(host.decontamination(), "elevatorText", text),
    }),
  ],
  members: [
    defineMembers<Elevator>({
      space: "ser",
      owner: "ref:Elevator",
      members: {
        group: settable.member("group", "ElevatorGroup", "Its name."),
        currentSequence: property(
          "enum:ElevatorSequence",
          "The stage of its ride, or Ready.",
          ({ sequence }) => sequence,
        ),
        isReady: property("bool", "Whether it stands at a level.", ({ sequence }) => sequence === "Ready"),
        goingUp: property("bool", "Whether its latest ride is upwards.", ({ goingUp }) => goingUp),
        dynamicAdminLock: settable.bool(
          "dynamicAdminLock",
          "Whether an admin has locked the levels that it is not at.",
        ),
        currentDestinationLevel: property(
          "whole",
          "The level that it is at or going to, from 0.",
          ({ level }) => level,
        ),
        nextDestinationLevel: property("whole", "The level that it goes to next.", nextLevel),
        currentDestination: property("ref:ElevatorDoor", "The door of its level.", ({ doors, level }) => doors[level]),
        nextDestination: property("ref:ElevatorDoor", "The door of the next.", (each) => each.doors[nextLevel(each)]),
        doors: property("list:ref:ElevatorDoor", "Its door on each level.", ({ doors }) => Collection.of(doors)),
        rooms: property("list:ref:Room", "The room on each level.", ({ doors }) =>
          Collection.of(doors.flatMap(({ rooms }) => rooms)),
        ),
        anyDoorLockedReason: property("list:enum:DoorLockReason", "The locks on any of its doors.", (each) =>
          lockedBy(each, "some"),
        ),
        allDoorsLockedReason: property("list:enum:DoorLockReason", "The locks on all of its doors.", (each) =>
          lockedBy(each, "every"),
        ),
      },
      unsimulated: ["base", "worldSpaceBounds", "worldSpaceRelativeBounds"],
    }),
  ],
};
