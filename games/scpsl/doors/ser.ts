import { defineMethod, type Declarations, type Method } from "../../../runtime/declare/index.js";
import { defineReferenceInfo } from "../../../runtime/declare/info.js";
import * as arg from "../arg.js";
import { flagSet } from "../properties.js";
import { doors as doorsArgument, gate } from "./arguments.js";
import { doorEvents } from "./events.js";
import { isBreakable } from "./model.js";
import { doorMembers, healthOf } from "./ser-properties.js";

const targets = doorsArgument("doors");

function healthSetter(name: string, summary: string, field: "health" | "maxHealth"): Method {
  return defineMethod({
    name,
    summary,
    params: [targets, arg.number(field)],
    needs: ["set"],
    run: ({ host }, doors, health) => doors.filter(isBreakable).forEach((door) => host.set(door, field, health)),
  });
}

export const doors: Declarations = {
  group: "Doors",
  events: doorEvents,
  subkinds: {
    Door: ["BreakableDoor", "Gate", "CheckpointDoor", "ElevatorDoor"],
  },
  members: doorMembers,
  methods: [
    defineMethod({
      name: "OpenDoor",
      summary: "Opens doors, even locked ones.",
      params: [targets],
      needs: ["moveDoors"],
      run: ({ host }, doors) => host.moveDoors(doors, true),
    }),
    defineMethod({
      name: "CloseDoor",
      summary: "Closes doors, even locked ones.",
      params: [targets],
      needs: ["moveDoors"],
      run: ({ host }, doors) => host.moveDoors(doors, false),
    }),
    defineMethod({
      name: "LockDoor",
      summary: "Locks doors as they stand, open or closed.",
      params: [targets, arg.flags("reason", "DoorLockReason", { default: ["AdminCommand"] })],
      needs: ["lockDoors"],
      run: ({ host }, doors, reasons) => host.lockDoors(doors, reasons),
    }),
    defineMethod({
      name: "UnlockDoor",
      summary: "Takes every lock off doors, whatever its reason.",
      params: [targets],
      needs: ["unlockDoors"],
      run: ({ host }, doors) => host.unlockDoors(doors),
    }),
    defineMethod({
      name: "BreakDoor",
      summary: "Breaks doors. Gates, checkpoints and elevator doors stay whole.",
      params: [targets, arg.flags("damageType", "DoorDamageType", { default: ["ServerCommand"] })],
      needs: ["breakDoors"],
      run: ({ host }, doors, damageTypes) => host.breakDoors(doors.filter(isBreakable), damageTypes),
    }),
    defineMethod({
      name: "RepairDoor",
      summary: "Puts broken doors back, with full health.",
      params: [targets],
      needs: ["repairDoors"],
      run: ({ host }, doors) => host.repairDoors(doors.filter(isBreakable)),
    }),
    healthSetter("SetDoorHealth", "Sets the health of doors that can break.", "health"),
    healthSetter("SetDoorMaxHealth", "Sets the health that a repair gives to doors that can break.", "maxHealth"),
    defineMethod({
      name: "SetDoorPermission",
      summary: "Sets what a keycard needs to open doors.",
      params: [targets, arg.many(arg.flags("permissions", "DoorPermissionFlags"))],
      needs: ["set"],
      run({ host }, doors, flags) {
        const permissions = flagSet("DoorPermissionFlags", flags.flat());
        for (const door of doors) host.set(door, "permissions", permissions);
      },
    }),
    defineMethod({
      name: "PryGate",
      summary: "Forces a shut gate apart for a moment, as SCP-096 does.",
      params: [gate("gate"), arg.bool("playsEffects", { default: false })],
      needs: ["pryGate"],
      run: ({ host }, target, effects) => host.pryGate(target, effects),
    }),
    defineMethod({
      name: "GetRandomDoor",
      summary: "Any door of the map.",
      returns: "ref:Door",
      needs: ["doors"],
      run: ({ host, dice }) => dice.pick(host.doors()) ?? null,
    }),
    defineReferenceInfo({
      name: "DoorInfo",
      summary: "Tells about a door.",
      portable: "{*door -> isOpened}, or another of its properties",
      thing: ["door", "Door"],
      options: {
        isOpen: ["bool", ({ isOpened }) => isOpened],
        isClosed: ["bool", ({ isOpened }) => !isOpened],
        isLocked: ["bool", ({ lockReasons }) => lockReasons.length > 0],
        isUnlocked: ["bool", ({ lockReasons }) => lockReasons.length === 0],
        name: ["enum:DoorName", ({ doorName }) => doorName],
        unityName: ["text", ({ nameTag, kind }) => nameTag || kind],
        remainingHealth: ["number", (door) => healthOf(door, "health")],
        maxHealth: ["number", (door) => healthOf(door, "maxHealth")],
        permissions: [
          "text",
          ({ permissions }) => (permissions.includes("All") ? "All" : permissions.join(", ") || "None"),
        ],
      },
    }),
  ],
};
