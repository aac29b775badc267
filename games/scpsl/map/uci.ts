import { memberMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { HostFunction } from "../../../runtime/host.js";
import type { Reference } from "../../../runtime/values/value.js";
import { mapLightMembers } from "../lights/uci.js";
import { explode } from "../pickups/uci.js";
import type { Members } from "../properties.js";
import { inZone, roomsOf, zone } from "../rooms/uci-zones.js";
import { spawnPrimitive } from "../toys/uci.js";
import * as param from "../uci/params.js";
import { classTable, hostList } from "../uci/tables.js";

/** `Map.Elevators` and `Map::GetRandomElevator()`. */
function listAndPick<Need extends HostFunction>(
  kind: string,
  need: Need,
  list: (host: Env<NoInfer<Need>>["host"]) => readonly Reference[],
): Members<unknown> {
  const noun = kind.toLowerCase();
  return {
    [`${kind}s`]: hostList(`ref:${kind}`, `Every ${noun} on the map.`, need, list),
    [`GetRandom${kind}`]: {
      type: `ref:${kind}`,
      summary: `Any one ${noun}, or null.`,
      params: [],
      needs: [need],
      get: (_, { host, dice }) => dice.pick(list(host)) ?? null,
    },
  };
}

const members: Members<unknown> = {
  Seed: property("whole", "The number that it was generated from.", (_, { host }) => host.mapSeed(), {
    needs: ["mapSeed"],
  }),
  Rooms: hostList("ref:Room", "Every room.", "rooms", (host) => host.rooms()),
  GetRandomRoom: memberMethod({
    summary: "Any one room, of a zone or of the whole map. Null if there is none.",
    params: [zone],
    returns: "ref:Room",
    needs: ["rooms"],
    run: (_, env, wanted) => env.dice.pick(roomsOf(env, wanted)) ?? null,
  }),
  Doors: hostList("ref:Door", "Every door.", "doors", (host) => host.doors()),
  GetRandomDoor: memberMethod({
    summary: "Any one door, of a zone or of the whole map. Null if there is none.",
    params: [zone, ...param.ignored("includeBorders")],
    returns: "ref:Door",
    needs: ["doors"],
    run: (_, { host, dice }, wanted) => dice.pick(inZone(host.doors(), wanted)) ?? null,
  }),
  RoomLights: hostList("ref:LightsController", "The lights of every room.", "rooms", (host) =>
    host.rooms().map((room) => room.lights),
  ),
  ...listAndPick("Camera", "rooms", (host) => host.rooms().flatMap(({ cameras }) => cameras)),
  ...listAndPick("Elevator", "elevators", (host) => host.elevators()),
  ...listAndPick("Generator", "generators", (host) => host.generators()),
  ...listAndPick("Tesla", "teslas", (host) => host.teslas()),
  ...listAndPick("Pickup", "pickups", (host) => host.pickups()),
  ...listAndPick("Ragdoll", "ragdolls", (host) => host.ragdolls()),
  ...mapLightMembers,
  SpawnPrimitive: spawnPrimitive,
  Explode: explode,
};

export const mapClass: Declarations = {
  group: "UCI Map",
  members: [
    classTable(
      "Map",
      members,
      "DefaultEscapeZone EscapeZones AddEscapeZone RemoveEscapeZone GetRandomLight GetRandomLocker",
    ),
  ],
};
