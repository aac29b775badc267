// For the members of UCI's class Map that can be limited to one zone.
import type { Env } from "../../../runtime/engine/env.js";
import type { Enum } from "../enums.js";
import * as param from "../uci/params.js";
import type { Room } from "./model.js";

export type Zone = Enum<"FacilityZone">;

export const zone = param.member("zone", "FacilityZone", param.OPTIONAL);

/** Without a zone, all of them. */
export function inZone<Thing extends { readonly zone: Zone }>(
  things: readonly Thing[],
  wanted?: Zone,
): readonly Thing[] {
  return wanted === undefined ? things : things.filter((thing) => thing.zone === wanted);
}

export function roomsOf({ host }: Env<"rooms">, wanted?: Zone): readonly Room[] {
  return inZone(host.rooms(), wanted);
}
