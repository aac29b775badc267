import { isKind } from "../../../runtime/declare/arg.js";
import type { Param } from "../../../runtime/declare/index.js";
import { ENUMS } from "../enums.js";
import { one, several, type Selector } from "../map/arguments.js";
import type { Room } from "./model.js";

const ROOMS: Selector<Room> = {
  noun: "room",
  expects: "a room name, a zone or a Room reference",
  references: ["ref:Room"],
  choices: [...ENUMS.RoomName, ...ENUMS.FacilityZone],
  needs: ["rooms"],
  referred: (value) => (isKind(value, "Room") ? [value] : undefined),
  named: ({ host }, place) => host.rooms().filter(({ name, zone }) => !place || name === place || zone === place),
};

export function room(name: string): Param<Room> {
  return one(name, ROOMS);
}

export function rooms(name: string): Param<readonly Room[]> {
  return several(name, ROOMS);
}
