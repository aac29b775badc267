import { defineMembers, defineMethod, property, setter, type Declarations } from "../../../runtime/declare/index.js";
import { Color } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { rooms } from "../rooms/arguments.js";
import { lightEvents } from "./events.js";
import type { LightsController } from "./model.js";

export const lights: Declarations = {
  group: "Lights",
  events: lightEvents,
  renamed: { LightsOut: "DisableLights" },
  methods: [
    defineMethod({
      name: "DisableLights",
      summary: "Turns the lights of rooms off for a time.",
      params: [rooms("rooms"), arg.duration("duration")],
      needs: ["turnOffLights"],
      run: ({ host }, targets, ms) => host.turnOffLights(targets, ms),
    }),
    defineMethod({
      name: "SetLightColor",
      summary: "Gives the lights of rooms a colour, at once or by fading to it.",
      params: [
        rooms("rooms"),
        arg.color("color"),
        arg.number("intensity", { min: 0, default: 1 }),
        arg.duration("transition", { optional: true }),
      ],
      needs: ["colorLights"],
      run: ({ host }, targets, { r, g, b, a }, intensity, ms) =>
        host.colorLights(targets, new Color(r * intensity, g * intensity, b * intensity, a * intensity), ms),
    }),
    defineMethod({
      name: "TransitionLightColor",
      summary: "Fades the lights of rooms to a colour.",
      portable: "SetLightColor rooms color _ duration",
      params: [rooms("rooms"), arg.color("color"), arg.duration("duration")],
      needs: ["colorLights"],
      run: ({ host }, targets, color, ms) => host.colorLights(targets, color, ms),
    }),
    defineMethod({
      name: "ResetLightColor",
      summary: "Gives the lights of rooms their own colour back.",
      params: [rooms("rooms")],
      needs: ["colorLights"],
      run: ({ host }, targets) => host.colorLights(targets, null),
    }),
  ],
  members: [
    defineMembers<LightsController>({
      space: "ser",
      owner: "ref:LightsController",
      members: {
        room: property("ref:Room", "The room that it lights.", ({ room }) => room),
        lightsEnabled: property("bool", "Whether the lights are on.", ({ lightsEnabled }) => lightsEnabled, {
          setter: setter(arg.bool("value"), ["turnOnLights", "turnOffLights"], ({ room }, on, { host }) =>
            on ? host.turnOnLights([room]) : host.turnOffLights([room]),
          ),
        }),
        overrideLightsColor: property("color", "Their colour. #00000000 is the room's own.", ({ color }) => color, {
          setter: setter(arg.color("value"), ["colorLights"], ({ room }, color, { host }) =>
            host.colorLights([room], color),
          ),
        }),
      },
      unsimulated: ["base"],
    }),
  ],
};
