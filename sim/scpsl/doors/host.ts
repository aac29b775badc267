import type { DoorHost } from "../../../games/scpsl/doors/host.js";
import type { Door } from "../../../games/scpsl/doors/model.js";
import { ENUMS, type Enum } from "../../../games/scpsl/enums.js";
import { subtract } from "../../../runtime/values/decimal.js";
import type { World } from "../../world/world.js";
import { FacilityMap } from "../map/facility-map.js";
import { samplePlaced } from "../map/samples.js";
import { targetOf } from "../map/target.js";
import { lock, unlock, type SimBreakableDoor, type SimDoor, type SimGate } from "./door.js";

const PRY_MS = 2000;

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
    if (!world.emit("DoorDamaging", event)) return;
    if (door.isBroken) return;
    door.health = Math.max(0, subtract(door.health, event.damage));
    door.isBroken = door.health === 0;
    record(door.isBroken ? "break" : "damage", [door]);
    world.emit("DoorDamaged", { door, damage: event.damage, damageType: event.damageType });
  }

  function repairDoor(door: SimBreakableDoor): void {
    const event = { door, remainingHealth: door.maxHealth };
    if (!door.isBroken) return;
    if (!world.emit("DoorRepairing", event)) return;
    if (!door.isBroken) return;
    door.isBroken = false;
    door.health = event.remainingHealth;
    record("repair", [door]);
    world.emit("DoorRepaired", { door, remainingHealth: door.health });
  }

  for (const kind of ["BreakableDoor", "Gate", "CheckpointDoor", "ElevatorDoor"])
    world.onSet<Door, "isOpened">(kind, "isOpened", (door, open) => moveDoors([door as SimDoor], open));

  for (const kind of ["Door", "Gate", "CheckpointDoor"]) {
    const doors = (): typeof map.doors => map.doors.filter((door) => kind === "Door" || door.kind === kind);
    samplePlaced(
      world,
      kind,
      doors,
      ({ rooms }) => rooms,
      ({ doorName }) => doorName,
    );
  }

  return {
    doors: () => map.doors,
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
  };
}
