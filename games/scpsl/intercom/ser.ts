import { defineInfo, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import { Duration, type Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import type { Enum } from "../enums.js";
import { fieldMethod } from "../players/each-player.js";
import type { Members } from "../properties.js";
import { intercomEvents } from "./events.js";
import type { Intercom } from "./model.js";

const enabled = arg.bool("enabled");

function timeLeftOf(state: Enum<"IntercomState">, intercom: Intercom): Duration {
  return intercom.state === state ? intercom.timeLeft : new Duration(0);
}

export const intercom: Declarations = {
  group: "CASSIE and intercom",
  events: intercomEvents,
  methods: [
    defineMethod({
      name: "SetIntercomState",
      summary: "Puts the intercom in a state, such as Ready to end its cooldown.",
      params: [arg.member("state", "IntercomState")],
      needs: ["intercom", "set"],
      run: ({ host }, state) => host.set(host.intercom(), "state", state),
    }),
    defineMethod({
      name: "SetIntercomText",
      summary: "Sets the text on the intercom's screen. With empty text, it shows its own.",
      params: [arg.text("text")],
      needs: ["intercom", "set"],
      run: ({ host }, text) => host.set(host.intercom(), "textOverride", text),
    }),
    defineInfo({
      name: "IntercomInfo",
      summary: "Tells about the intercom.",
      needs: ["intercom"],
      options: {
        state: ["enum:IntercomState", ({ host }) => host.intercom().state],
        speaker: ["players", ({ host }) => host.intercom().speaker ?? []],
        cooldown: ["duration", ({ host }) => timeLeftOf("Cooldown", host.intercom())],
        speechTimeLeft: ["duration", ({ host }) => timeLeftOf("InUse", host.intercom())],
        textOverride: ["text", ({ host }) => host.intercom().textOverride],
      },
    }),
  ],
};

export const globalIntercom: Declarations = {
  group: "Player state",
  methods: [
    fieldMethod("SetPlayerIntercom", "Makes everyone hear these players, or not.", "isOnGlobalIntercom", enabled),
  ],
};

export const playerVoiceProperties: Members<Player> = {
  isSpeaking: property("bool", "Whether they are talking.", (player) => player.isSpeaking),
  isTransmitting: property("bool", "Whether they are talking on a radio.", (player) => player.isTransmitting),
};
