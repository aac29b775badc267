import { memberMethod, property, type Declarations, type Param } from "../../../../runtime/declare/index.js";
import { Collection } from "../../../../runtime/values/value.js";
import * as arg from "../../arg.js";
import { ENUMS } from "../../enums.js";
import * as param from "../../uci/params.js";
import { classTable, hostList, instanceTable } from "../../uci/tables.js";
import type { BreakableDoor, Door, Elevator, Gate, LightsController, Room } from "../model/facility.js";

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

const lights = instanceTable<LightsController>("ref:LightsController", {
  shared: "Room LightsEnabled OverrideLightsColor",
  members: {
    FlickerLights: memberMethod({
      summary: "Turns them off for a time.",
      params: [param.seconds("seconds")],
      needs: ["turnOffLights"],
      run: (target, { host }, ms) => host.turnOffLights([target.room], ms),
    }),
  },
});

const door = instanceTable<Door>("ref:Door", {
  shared: `${PLACE} DoorName NameTag Zone Rooms IsOpened IsLocked LockReason ExactState CanInteract Permissions Bypass2176
    IsDestroyed`,
  members: {
    Lock: memberMethod({
      summary: "Adds one reason for it to be locked, or takes that reason away.",
      params: [param.member("reason", "DoorLockReason"), param.bool("enabled")],
      needs: ["lockDoors", "unlockDoors"],
      run(target, { host }, reason, isOn) {
        if (reason !== "None") host[isOn ? "lockDoors" : "unlockDoors"]([target], [reason]);
      },
    }),
  },
  unsimulated: "PlayLockBypassDeniedSound PlayPermissionDeniedAnimation",
});

const breakableDoor = instanceTable<BreakableDoor>("ref:BreakableDoor", {
  shared: "Health MaxHealth IsBroken Is106Passable IgnoreDamageSources",
  members: {
    TryBreak: memberMethod({
      summary: "Breaks it, unless it ignores this damage. False if it did not break now.",
      params: [param.member("damageType", "DoorDamageType", { default: "ServerCommand" })],
      returns: "bool",
      needs: ["breakDoors"],
      run(target, { host }, damageType) {
        const wasBroken = target.isBroken;
        host.breakDoors([target], [damageType]);
        return target.isBroken && !wasBroken;
      },
    }),
    TryRepair: memberMethod({
      summary: "Puts it back. False if it was not broken.",
      returns: "bool",
      needs: ["repairDoors"],
      run(target, { host }) {
        const wasBroken = target.isBroken;
        host.repairDoors([target]);
        return wasBroken && !target.isBroken;
      },
    }),
  },
  unsimulated: "TryDamage",
});

const gate = instanceTable<Gate>("ref:Gate", {
  shared: "Is106Passable",
  members: {
    Pry: memberMethod({
      summary: "Forces it apart for a moment.",
      needs: ["pryGate"],
      run: (target, { host }) => host.pryGate(target, false),
    }),
  },
  unsimulated: "TryPry",
});

const elevator = instanceTable<Elevator>("ref:Elevator", {
  shared: `Group Doors Rooms CurrentSequence IsReady GoingUp DynamicAdminLock CurrentDestination CurrentDestinationLevel
    NextDestination NextDestinationLevel AnyDoorLockedReason AllDoorsLockedReason`,
  members: {
    SendToNextFloor: memberMethod({
      summary: "Sends it to its next level, unless it is on its way.",
      needs: ["sendElevator"],
      run: (target, { host }) => host.sendElevator(target),
    }),
    LockAllDoors: memberMethod({
      summary: "Locks its doors as an admin would.",
      needs: ["lockDoors"],
      run: ({ doors }, { host }) => host.lockDoors(doors, ["AdminCommand"]),
    }),
    UnlockAllDoors: memberMethod({
      summary: "Takes an admin's lock off its doors.",
      needs: ["unlockDoors"],
      run: ({ doors }, { host }) => host.unlockDoors(doors, ["AdminCommand"]),
    }),
  },
  unsimulated: "SetDestination Interact",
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

const doorClass = classTable("Door", {
  List: hostList("ref:Door", "Every door.", "doors", (host) => host.doors()),
  Get: memberMethod({
    summary: "The door with a DoorName, or with a tag such as GATE_A. Null if there is none.",
    params: [param.text("name")],
    returns: "ref:Door",
    needs: ["doors"],
    run(_, { host }, name) {
      const isIt = (each: string): boolean => each !== "" && each.toLowerCase() === name.toLowerCase();
      return host.doors().find(({ doorName, nameTag }) => isIt(doorName) || isIt(nameTag)) ?? null;
    },
  }),
});

export const facility: Declarations = {
  group: "UCI facility",
  members: [
    room,
    lights,
    door,
    breakableDoor,
    gate,
    instanceTable("ref:CheckpointDoor", {
      shared: "SequenceState IsSubOpened",
      unsimulated: "IsBroken MaxHealth PlayWarningSound TryDamage TryBreak",
    }),
    instanceTable("ref:ElevatorDoor", { shared: "Elevator Group" }),
    elevator,
    instanceTable("ref:Generator", {
      shared: `${PLACE} Room IsOpen IsUnlocked Activating Engaged RemainingTime TotalActivationTime RequiredPermissions
        IsDestroyed`,
      unsimulated: "ServerInteract PlayerDeniedBeep Spawn Destroy",
    }),
    instanceTable("ref:Camera", { shared: `${PLACE} Room IsBeingUsed` }),
    instanceTable("ref:Tesla", {
      shared: `${PLACE} Room InactiveTime`,
      unsimulated:
        "IsPlayerInIdleRange IsPlayerInRange IsAnyPlayerInIdleRange IsAnyPlayerInRange Trigger InstantTrigger",
    }),
    roomClass,
    doorClass,
    classTable(
      "Elevator",
      { List: hostList("ref:Elevator", "Every elevator.", "elevators", (host) => host.elevators()) },
      "Dictionary LockAll UnlockAll Get GetByGroup",
    ),
    classTable(
      "Generator",
      { List: hostList("ref:Generator", "Every generator.", "generators", (host) => host.generators()) },
      "Dictionary Get TryGetFromRoom",
    ),
    classTable(
      "Tesla",
      { List: hostList("ref:Tesla", "Every tesla gate.", "teslas", (host) => host.teslas()) },
      "Dictionary Get TryGet",
    ),
  ],
};
