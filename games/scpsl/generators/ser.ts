import { defineMembers, property, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { neverDestroyed, placement, Settable, UNITY_MEMBERS } from "../properties.js";
import { generatorEvents } from "./events.js";
import type { Generator } from "./model.js";

const generator = new Settable<Generator>();

export const generators: Declarations = {
  group: "Map",
  events: generatorEvents,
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
  ],
};
