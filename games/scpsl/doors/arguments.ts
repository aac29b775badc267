import { isKind } from "../../../runtime/declare/arg.js";
import type { Param } from "../../../runtime/declare/index.js";
import { ENUMS } from "../enums.js";
import { one, several, type Selector } from "../map/arguments.js";
import { isGate, type Door, type Gate } from "./model.js";

const DOOR_NAMES: ReadonlySet<string> = new Set(ENUMS.DoorName);

/** A name that a door and a room share means the door. */
function doorFits({ doorName, zone, rooms }: Door, place: string): boolean {
  return DOOR_NAMES.has(place) ? doorName === place : zone === place || rooms.some(({ name }) => name === place);
}

const DOORS: Selector<Door> = {
  noun: "door",
  expects: "a door name, a zone, a room name or a Door reference",
  references: ["ref:Door"],
  choices: [...new Set([...ENUMS.DoorName, ...ENUMS.FacilityZone, ...ENUMS.RoomName])],
  needs: ["doors"],
  referred: (value) => (isKind(value, "Door") ? [value] : undefined),
  named: ({ host }, place) =>
    host.doors().filter((each) => each.kind !== "ElevatorDoor" && (!place || doorFits(each, place))),
};

export function door(name: string): Param<Door> {
  return one(name, DOORS);
}

/** Only a reference reaches the doors of elevators. */
export function doors(name: string): Param<readonly Door[]> {
  return several(name, {
    ...DOORS,
    expects: "a door name, a zone, a room name, a Door or Room reference",
    references: ["ref:Door", "ref:Room"],
    referred: (value) => (isKind(value, "Room") ? value.doors : DOORS.referred(value)),
  });
}

export function gate(name: string): Param<Gate> {
  return one(name, {
    noun: "gate",
    expects: "the name of a gate or a Gate reference",
    references: ["ref:Gate"],
    choices: ENUMS.DoorName,
    needs: ["doors"],
    referred: (value) => (isKind(value, "Gate") ? [value] : undefined),
    named: (env, doorName) => DOORS.named(env, doorName).filter(isGate),
  });
}
