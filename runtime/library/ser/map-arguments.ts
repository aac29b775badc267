// Arguments that name parts of the facility, and so are resolved against the running world.
import { isKind, nameFinder, rejectName } from "../../declare/arg.js";
import { BadArgument, type Param } from "../../declare/index.js";
import { ENUMS } from "../../game/enums.js";
import type { Room } from "../../game/facility.js";

const PLACES = [...ENUMS.RoomName, ...ENUMS.FacilityZone];
const findPlace = nameFinder(PLACES);

/** One room. A name or zone that fits several picks one at random. */
export function room(name: string): Param<Room> {
  return {
    name,
    expects: "a room name, a zone or a Room reference",
    accepts: ["text", "ref:Room"],
    choices: PLACES,
    needs: ["rooms"],
    verify: (value) => (typeof value === "string" && findPlace(value)) || rejectName(value, PLACES),
    convert(value, { host, dice }) {
      if (isKind(value, "Room")) return value;
      const place = (typeof value === "string" && findPlace(value)) || rejectName(value, PLACES);
      const picked = dice.pick(host.rooms().filter((each) => each.name === place || each.zone === place));
      if (!picked) throw new BadArgument(value, "choice", "The map has no such room.");
      return picked;
    },
  };
}
