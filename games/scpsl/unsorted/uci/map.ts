import { memberMethod, property, type Declarations, type Member } from "../../../../runtime/declare/index.js";
import type { Env } from "../../../../runtime/engine/env.js";
import { ScriptError } from "../../../../runtime/errors.js";
import type { HostFunction } from "../../../../runtime/host.js";
import { isPlayers, playerList, type Reference } from "../../../../runtime/values/value.js";
import * as arg from "../../arg.js";
import type { Enum } from "../../enums.js";
import { loosen } from "../../uci/arguments.js";
import * as param from "../../uci/params.js";
import { classTable, hostList, type Members } from "../../uci/tables.js";
import { numberIn } from "../../uci/values.js";
import type { Room } from "../model/facility.js";
import { spawnPrimitive } from "./toys.js";

type Zone = Enum<"FacilityZone">;

const zone = param.member("zone", "FacilityZone", param.OPTIONAL);
const seconds = param.seconds("seconds");

const secondsOrZone = loosen<number | Zone | undefined>({
  ...zone,
  name: "secondsOrZone",
  expects: "a number of seconds or a FacilityZone name",
  accepts: ["number", "text"],
  convert: (given, env) => (numberIn(given) === undefined ? zone : seconds).convert(given, env),
});

/** Without a zone, all of them. */
function inZone<Thing extends { readonly zone: Zone }>(things: readonly Thing[], wanted?: Zone): readonly Thing[] {
  return wanted === undefined ? things : things.filter((thing) => thing.zone === wanted);
}

function roomsOf({ host }: Env<"rooms">, wanted?: Zone): readonly Room[] {
  return inZone(host.rooms(), wanted);
}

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

const explode: Member<unknown> = memberMethod({
  summary: "A grenade's blast, at once. A player as the third argument is the attacker; the rest change nothing.",
  portable: "TimedGrenadeProjectile::SpawnActive(position, GrenadeHE)",
  params: [
    param.position,
    arg.value("type", param.OPTIONAL),
    arg.value("attacker", param.OPTIONAL),
    ...param.ignored("flag"),
  ],
  needs: ["explode"],
  run: (_, { host }, position, _type, by = null) =>
    host.explode(position, isPlayers(by) ? playerList(by)[0] : undefined),
});

const lights: Members<unknown> = {
  TurnOffLights: memberMethod({
    summary: "Turns the lights off: for a time or for good, in a zone or everywhere.",
    params: [secondsOrZone, zone],
    needs: ["rooms", "turnOffLights"],
    run(_, env, first, second) {
      if (typeof first !== "string") return env.host.turnOffLights(roomsOf(env, second), first);
      if (second) throw new ScriptError("TurnOffLights takes one zone. Call it once for each.");
      env.host.turnOffLights(roomsOf(env, first));
    },
  }),
  TurnOnLights: memberMethod({
    summary: "Turns the lights on, in a zone or everywhere.",
    params: [zone],
    needs: ["rooms", "turnOnLights"],
    run: (_, env, wanted) => env.host.turnOnLights(roomsOf(env, wanted)),
  }),
  SetColorOfLights: memberMethod({
    summary: "Gives the lights a colour, in a zone or everywhere.",
    params: [param.color("color"), zone],
    needs: ["rooms", "colorLights"],
    run: (_, env, color, wanted) => env.host.colorLights(roomsOf(env, wanted), color),
  }),
  ResetColorOfLights: memberMethod({
    summary: "Gives the lights their own colour back, in a zone or everywhere.",
    params: [zone],
    needs: ["rooms", "colorLights"],
    run: (_, env, wanted) => env.host.colorLights(roomsOf(env, wanted), null),
  }),
};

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
  ...lights,
  SpawnPrimitive: spawnPrimitive,
  Explode: explode,
};

export const map: Declarations = {
  group: "UCI Map",
  members: [
    classTable(
      "Map",
      members,
      "DefaultEscapeZone EscapeZones AddEscapeZone RemoveEscapeZone GetRandomLight GetRandomLocker",
    ),
  ],
};
