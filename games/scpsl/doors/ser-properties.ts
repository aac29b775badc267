import { defineMembers, property, setter } from "../../../runtime/declare/index.js";
import { Collection } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { ElevatorDoor } from "../elevators/model.js";
import { neverDestroyed, placement, Settable, UNITY_MEMBERS } from "../properties.js";
import { isBreakable, isGate, type BreakableDoor, type CheckpointDoor, type Door, type Gate } from "./model.js";

const door = new Settable<Door>();
const breakable = new Settable<BreakableDoor>();
const PASSABLE = "Whether SCP-106 can walk through it.";

export function healthOf(target: Door, field: "health" | "maxHealth"): number {
  return isBreakable(target) ? target[field] : -1;
}

function isBroken(target: Door): boolean {
  return isBreakable(target) && target.isBroken;
}

function isMoving({ exactState, isOpened }: Door): boolean {
  return exactState !== Number(isOpened);
}

export const doorMembers = [
  defineMembers<Door>({
    space: "ser",
    owner: "ref:Door",
    members: {
      ...placement(),
      doorName: property("enum:DoorName", "Its name. Most doors have None.", ({ doorName }) => doorName),
      nameTag: property("text", "The game's own tag, such as GATE_A.", ({ nameTag }) => nameTag),
      zone: property("enum:FacilityZone", "The zone that it is in.", ({ zone }) => zone),
      rooms: property("list:ref:Room", "The rooms that it belongs to.", ({ rooms }) => Collection.of(rooms)),
      isOpened: door.bool("isOpened", "Whether it is open or opening."),
      exactState: property("number", "From 0, shut, to 1, fully open.", ({ exactState }) => exactState),
      isMoving: property("bool", "Whether it is opening or closing.", isMoving),
      canInteract: property("bool", "Whether it is whole and at rest.", (each) => !isMoving(each) && !isBroken(each)),
      isLocked: property(
        "bool",
        "Whether it has any lock. Setting it adds or removes only AdminCommand.",
        ({ lockReasons }) => lockReasons.length > 0,
        {
          setter: setter(arg.bool("value"), ["lockDoors", "unlockDoors"], (target, locked, { host }) =>
            locked ? host.lockDoors([target], ["AdminCommand"]) : host.unlockDoors([target], ["AdminCommand"]),
          ),
        },
      ),
      lockReason: property("list:enum:DoorLockReason", "Why it is locked.", (each) => Collection.of(each.lockReasons)),
      permissions: door.flags("permissions", "DoorPermissionFlags", "What a keycard needs to open it."),
      bypass2176: door.bool("bypass2176", "Whether SCP-2176 gets past its permissions."),
      isGate: property("bool", "Whether it is a gate.", isGate),
      isBreakable: property("bool", "Whether it can be broken.", isBreakable),
      isCheckpoint: property("bool", "Whether it is a checkpoint.", ({ kind }) => kind === "CheckpointDoor"),
      isBroken: property("bool", "Whether it has been broken.", isBroken),
      remainingHealth: property("number", "Its health, or -1 if it cannot break.", (each) => healthOf(each, "health")),
      maxHealth: property("number", "Its full health, or -1 if it cannot break.", (each) =>
        healthOf(each, "maxHealth"),
      ),
      isDestroyed: neverDestroyed,
    },
    unsimulated: UNITY_MEMBERS,
  }),
  defineMembers<BreakableDoor>({
    space: "ser",
    owner: "ref:BreakableDoor",
    members: {
      health: breakable.number("health", "The damage that it can still take."),
      is106Passable: breakable.bool("is106Passable", PASSABLE),
      ignoreDamageSources: breakable.flags(
        "ignoreDamageSources",
        "DoorDamageType",
        "The damage that does not harm it.",
      ),
    },
  }),
  defineMembers<Gate>({
    space: "ser",
    owner: "ref:Gate",
    members: { is106Passable: new Settable<Gate>().bool("is106Passable", PASSABLE) },
    unsimulated: ["crusher", "stopwatch", "smartOpen", "delay"],
  }),
  defineMembers<CheckpointDoor>({
    space: "ser",
    owner: "ref:CheckpointDoor",
    members: {
      sequenceState: property(
        "enum:SequenceState",
        "OpenLoop while it is open, else Idle.",
        (each) => each.sequenceState,
      ),
      isSubOpened: new Settable<CheckpointDoor>().bool("isOpened", "Whether both of its doors are open."),
    },
    unsimulated: ["sequenceController", "subDoors", "health", "healthPercent", "openTime", "warningTime"],
  }),
  defineMembers<ElevatorDoor>({
    space: "ser",
    owner: "ref:ElevatorDoor",
    members: {
      elevator: property("ref:Elevator", "The elevator behind it.", ({ elevator }) => elevator),
      group: property("enum:ElevatorGroup", "The name of that elevator.", ({ elevator }) => elevator.group),
    },
  }),
];
