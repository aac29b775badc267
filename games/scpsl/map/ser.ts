import { defineInfo, type Declarations, type Method, type Type } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { Collection, type Reference } from "../../../runtime/values/value.js";
import { mapEvents } from "./events.js";

const LISTERS = ["doors", "elevators", "generators", "teslas", "rooms", "ragdolls"] as const;
type Lister = (typeof LISTERS)[number];
type Listing = readonly [Type, (env: Env<Lister>) => Collection];

function listing(kind: string, list: (host: Env<Lister>["host"]) => readonly Reference[]): Listing {
  return [`list:ref:${kind}`, ({ host }) => Collection.of(list(host))];
}

const LISTINGS: Readonly<Record<string, Listing>> = {
  doors: listing("Door", (host) => host.doors()),
  elevators: listing("Elevator", (host) => host.elevators()),
  generators: listing("Generator", (host) => host.generators()),
  cameras: listing("Camera", (host) => host.rooms().flatMap(({ cameras }) => cameras)),
  teslas: listing("Tesla", (host) => host.teslas()),
  rooms: listing("Room", (host) => host.rooms()),
  roomLights: listing("LightsController", (host) => host.rooms().map(({ lights }) => lights)),
  ragdolls: listing("Ragdoll", (host) => host.ragdolls()),
};

/** `GetDoors` and its siblings. */
function earlierGetter([option, [returns, run]]: [string, Listing]): Method {
  return {
    name: `Get${option[0].toUpperCase()}${option.slice(1)}`,
    summary: `The ${option} of the map.`,
    portable: `GetFromMap ${option}`,
    params: [],
    returns,
    needs: [LISTERS.find((lister) => lister === option) ?? "rooms"],
    run,
  };
}

export const map: Declarations = {
  group: "Map",
  events: mapEvents,
  methods: [
    defineInfo({
      name: "GetFromMap",
      summary: "Everything of one sort on the map.",
      needs: LISTERS,
      options: LISTINGS,
    }),
    ...Object.entries(LISTINGS).map(earlierGetter),
  ],
};
