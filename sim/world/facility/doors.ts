import { ENUMS, type Enum } from "../../../games/scpsl/enums.js";
import type { DoorHost } from "../../../games/scpsl/unsorted/host/facility/doors.js";
import type { Door, Elevator } from "../../../games/scpsl/unsorted/model/facility.js";
import { subtract } from "../../../runtime/values/decimal.js";
import type { World } from "../world.js";
import type { SimBreakableDoor, SimDoor, SimElevator, SimGate } from "./fixtures.js";
import { FacilityMap } from "./map.js";
import { targetOf } from "./target.js";

type Reasons = readonly Enum<"DoorLockReason">[];

const PRY_MS = 2000;
/** The stages of a ride, and how long each lasts. */
const RIDE: readonly (readonly [Elevator["sequence"], ms: number])[] = [
  ["DoorClosing", 1000],
  ["MovingAway", 2000],
  ["Arriving", 2000],
  ["DoorOpening", 1000],
];

export function lock(door: SimDoor, reasons: Reasons): void {
  door.relock(ENUMS.DoorLockReason.filter((each) => reasons.includes(each) || door.lockReasons.includes(each)));
}

export function unlock(door: SimDoor, reasons: Reasons): void {
  door.relock(door.lockReasons.filter((each) => !reasons.includes(each)));
}

export function doorHost(world: World): DoorHost {
  const map = world.part(FacilityMap);

  function record(action: string, doors: readonly SimDoor[], more?: object): void {
    if (doors.length === 0) return;
    const pool = map.doors.filter(({ kind }) => kind !== "ElevatorDoor");
    world.record("door", { action, target: targetOf(doors, pool), ...more });
  }

  function moveDoors(doors: readonly SimDoor[], open: boolean): void {
    record(open ? "open" : "close", doors);
    for (const door of doors) door.move(open);
  }

  function breakDoor(door: SimBreakableDoor, damageType: readonly Enum<"DoorDamageType">[]): void {
    if (door.isBroken || damageType.some((type) => door.ignoreDamageSources.includes(type))) return;
    const event = { door, damage: door.health, damageType };
    if (!world.emit("DoorDamaging", event) || door.isBroken) return;
    door.health = Math.max(0, subtract(door.health, event.damage));
    door.isBroken = door.health === 0;
    record(door.isBroken ? "break" : "damage", [door]);
    world.emit("DoorDamaged", { door, damage: event.damage, damageType: event.damageType });
  }

  function repairDoor(door: SimBreakableDoor): void {
    const event = { door, remainingHealth: door.maxHealth };
    if (!door.isBroken || !world.emit("DoorRepairing", event) || !door.isBroken) return;
    door.isBroken = false;
    door.health = event.remainingHealth;
    record("repair", [door]);
    world.emit("DoorRepaired", { door, remainingHealth: door.health });
  }

  function ride(elevator: SimElevator, stage: number): void {
    const oldSequence = elevator.sequence;
    const [newSequence, ms] = RIDE[stage] ?? ["Ready"];
    elevator.sequence = newSequence;
    if (newSequence === "DoorOpening") elevator.doors[elevator.level].move(true);
    if (stage < RIDE.length) world.after(ms, () => ride(elevator, stage + 1));
    world.emit("ElevatorSequenceChanged", { elevator, oldSequence, newSequence });
  }

  for (const kind of ["BreakableDoor", "Gate", "CheckpointDoor", "ElevatorDoor"])
    world.onSet<Door, "isOpened">(kind, "isOpened", (door, open) => moveDoors([door as SimDoor], open));

  return {
    moveDoors,
    lockDoors(doors: readonly SimDoor[], reasons) {
      record("lock", doors, { reason: reasons.join("|") });
      for (const door of doors) lock(door, reasons);
    },
    unlockDoors(doors: readonly SimDoor[], reasons) {
      record("unlock", doors, reasons && { reason: reasons.join("|") });
      for (const door of doors) unlock(door, reasons ?? ENUMS.DoorLockReason);
    },
    breakDoors: (doors: readonly SimBreakableDoor[], types) => doors.forEach((door) => breakDoor(door, types)),
    repairDoors: (doors: readonly SimBreakableDoor[]) => doors.forEach(repairDoor),
    pryGate(gate: SimGate, effects) {
      if (gate.isOpened || gate.exactState > 0 || world.time < gate.priedUntil) return;
      gate.priedUntil = world.time + PRY_MS;
      record("pry", [gate], effects ? { effects } : {});
    },
    sendElevator(elevator: SimElevator) {
      if (elevator.sequence !== "Ready") return;
      const level = (elevator.level + 1) % elevator.doors.length;
      elevator.doors[elevator.level].move(false);
      elevator.goingUp = level > elevator.level;
      elevator.level = level;
      world.record("elevator", { target: elevator.label, level });
      ride(elevator, 0);
    },
  };
}
