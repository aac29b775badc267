// Arguments that name parts of the facility, and so are resolved against the running world.
import { isKind, nameFinder, rejectName } from "../../../../runtime/declare/arg.js";
import { ALL, BadArgument, type Param, type Type } from "../../../../runtime/declare/index.js";
import type { Env } from "../../../../runtime/engine/env.js";
import type { HostFunction } from "../../../../runtime/host.js";
import type { Value } from "../../../../runtime/values/value.js";
import { ENUMS } from "../../enums.js";
import { isGate, type Door, type Elevator, type Gate, type Room } from "../model/facility.js";

/** How a script picks out things of one sort. */
interface Selector<Thing> {
  readonly noun: string;
  readonly expects: string;
  readonly references: readonly Type[];
  readonly choices: readonly string[];
  readonly needs: readonly HostFunction[];
  /** What a reference stands for. `undefined` for any other value. */
  referred(value: Value): readonly Thing[] | undefined;
  /** What one of the choices stands for, or the wildcard without one. */
  named(env: Env, choice?: string): readonly Thing[];
}

function several<Thing>(name: string, selector: Selector<Thing>): Param<readonly Thing[]> {
  const { expects, references, choices, needs, referred, named } = selector;
  const find = nameFinder(choices);
  const choose = (value: Value): string => (typeof value === "string" && find(value)) || rejectName(value, choices);
  return {
    name,
    expects: `${expects}, or * for all`,
    accepts: ["text", ...references],
    choices,
    needs,
    wildcard: true,
    verify: choose,
    convert: (value, env) => referred(value) ?? named(env, value === ALL ? undefined : choose(value)),
  };
}

/** A name that fits several things picks one at random. */
function one<Thing>(name: string, selector: Selector<Thing>): Param<Thing> {
  const all = several(name, selector);
  return {
    ...all,
    expects: selector.expects,
    wildcard: false,
    convert(value, env) {
      const found = all.convert(value, env);
      const picked = found.length === 1 ? found[0] : env.dice.pick(found);
      if (!picked) throw new BadArgument(value, "choice", `The map has no such ${selector.noun}.`);
      return picked;
    },
  };
}

const ROOMS: Selector<Room> = {
  noun: "room",
  expects: "a room name, a zone or a Room reference",
  references: ["ref:Room"],
  choices: [...ENUMS.RoomName, ...ENUMS.FacilityZone],
  needs: ["rooms"],
  referred: (value) => (isKind(value, "Room") ? [value] : undefined),
  named: ({ host }, place) => host.rooms().filter(({ name, zone }) => !place || name === place || zone === place),
};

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

export function room(name: string): Param<Room> {
  return one(name, ROOMS);
}

export function rooms(name: string): Param<readonly Room[]> {
  return several(name, ROOMS);
}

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

export function elevators(name: string): Param<readonly Elevator[]> {
  return several(name, {
    noun: "elevator",
    expects: "an elevator's name or an Elevator reference",
    references: ["ref:Elevator"],
    choices: ENUMS.ElevatorGroup,
    needs: ["elevators"],
    referred: (value) => (isKind(value, "Elevator") ? [value] : undefined),
    named: ({ host }, wanted) => host.elevators().filter(({ group }) => !wanted || group === wanted),
  });
}
