import type { Declarations, Method, Type } from "../../../../../runtime/declare/index.js";
import { defineInfo, defineMembers, defineMethod, property } from "../../../../../runtime/declare/index.js";
import type { Env } from "../../../../../runtime/engine/env.js";
import { Collection, type Reference } from "../../../../../runtime/values/value.js";
import * as arg from "../../../arg.js";
import type { Camera, Generator, Tesla } from "../../model/facility.js";
import { neverDestroyed, placement, Settable, UNITY_MEMBERS } from "./fields.js";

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

const generator = new Settable<Generator>();

export const map: Declarations = {
  group: "Map",
  methods: [
    defineInfo({
      name: "GetFromMap",
      summary: "Everything of one sort on the map.",
      needs: LISTERS,
      options: LISTINGS,
    }),
    ...Object.entries(LISTINGS).map(earlierGetter),
    defineMethod({
      name: "Decontamination",
      summary: "Lets light containment be decontaminated on time, keeps that from happening, or starts it now.",
      params: [arg.options("mode", ["enable", "disable", "force"])],
      needs: ["decontamination", "set"],
      run: ({ host }, mode) => host.set(host.decontamination(), "status", `${mode}d`),
    }),
    defineInfo({
      name: "DecontaminationInfo",
      summary: "Tells about the decontamination of light containment.",
      needs: ["decontamination"],
      options: {
        hasStarted: ["bool", ({ host }) => host.decontamination().hasStarted],
        timeToStart: ["duration", ({ host }) => host.decontamination().timeLeft],
      },
    }),
  ],
  members: [
    defineMembers<Generator>({
      space: "ser",
      owner: "ref:Generator",
      members: {
        ...placement(),
        position: generator.of("ref:Vector3", "position", "Where it is.", arg.reference("value", "Vector3")),
        room: property("ref:Room", "The room that it is in.", ({ room }) => room),
        isOpen: generator.bool("isOpen", "Whether its hatch is open."),
        isUnlocked: generator.bool("isUnlocked", "Whether its hatch opens without a keycard."),
        activating: generator.bool("activating", "Whether it is counting down to being engaged."),
        engaged: generator.bool("engaged", "Whether it is running."),
        remainingTime: generator.whole("remainingTime", "The seconds of its countdown that are left."),
        totalActivationTime: generator.number("totalActivationTime", "The seconds of its whole countdown.", { min: 0 }),
        requiredPermissions: generator.flags(
          "requiredPermissions",
          "DoorPermissionFlags",
          "What a keycard needs to unlock it.",
        ),
        isDestroyed: neverDestroyed,
      },
      unsimulated: [
        ...UNITY_MEMBERS,
        ..."structurePositionSync rotationY totalDeactivationTime dropdownSpeed activationReady activationTime".split(
          " ",
        ),
      ],
    }),
    defineMembers<Camera>({
      space: "ser",
      owner: "ref:Camera",
      members: {
        ...placement(),
        rotation: new Settable<Camera>().of(
          "ref:Quaternion",
          "rotation",
          "Where it looks.",
          arg.reference("value", "Quaternion"),
        ),
        room: property("ref:Room", "The room that it is in.", ({ room }) => room),
        isBeingUsed: new Settable<Camera>().bool("isBeingUsed", "Whether SCP-079 is looking through it."),
      },
      unsimulated: ["base", "gameObject", "zoom"],
    }),
    defineMembers<Tesla>({
      space: "ser",
      owner: "ref:Tesla",
      members: {
        ...placement(),
        room: property("ref:Room", "The room that it is in.", ({ room }) => room),
        inactiveTime: new Settable<Tesla>().number("inactiveTime", "The seconds until it can fire again."),
      },
      unsimulated: ["base"],
    }),
  ],
};
