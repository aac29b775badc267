import { memberMethod, type Declarations } from "../../../runtime/declare/index.js";
import { classTable, hostList, instanceTable } from "../uci/tables.js";
import type { Elevator } from "./model.js";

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

export const elevatorTables: Declarations = {
  group: "UCI facility",
  members: [
    instanceTable("ref:ElevatorDoor", { shared: "Elevator Group" }),
    elevator,
    classTable(
      "Elevator",
      { List: hostList("ref:Elevator", "Every elevator.", "elevators", (host) => host.elevators()) },
      "Dictionary LockAll UnlockAll Get GetByGroup",
    ),
  ],
};
