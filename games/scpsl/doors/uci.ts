import { memberMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as param from "../uci/params.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";
import type { BreakableDoor, Door, Gate } from "./model.js";

const PLACE = "Position Rotation";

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

export const doorTables: Declarations = {
  group: "UCI facility",
  members: [
    door,
    breakableDoor,
    gate,
    instanceTable("ref:CheckpointDoor", {
      shared: "SequenceState IsSubOpened",
      unsimulated: "IsBroken MaxHealth PlayWarningSound TryDamage TryBreak",
    }),
    doorClass,
  ],
};
