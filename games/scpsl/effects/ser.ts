import {
  defineMembers,
  defineMethod,
  defineParam,
  property,
  type Declarations,
  type Method,
  type Param,
} from "../../../runtime/declare/index.js";
import { Collection, type Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { ENUMS, type Enum } from "../enums.js";
import { players } from "../players/each-player.js";
import type { Members } from "../properties.js";
import { effectEvents } from "./events.js";
import { findEffect, type Effect } from "./model.js";

type EffectParam = Param<Enum<"EffectType">>;

const gameEffect = arg.member("effect", "EffectType", { anyCase: true });

/** Exiled spells one effect differently. */
const exiledEffect: EffectParam = {
  ...gameEffect,
  choices: [...ENUMS.EffectType, "Blinded"],
  convert: (value, env) =>
    gameEffect.convert(typeof value === "string" && value.toLowerCase() === "blinded" ? "Blindness" : value, env),
};

function effectMethods(infix: string, effect: EffectParam): Method[] {
  const named = (verb: string): Pick<Method, "name" | "portable"> => ({
    name: `${verb}${infix}Effect`,
    portable: infix === "" ? undefined : `${verb}Effect`,
  });
  return [
    defineMethod({
      ...named("Give"),
      summary: "Puts a status effect on players. Without a duration, it lasts until their role changes.",
      params: [
        players,
        effect,
        arg.duration("duration", { default: 0 }),
        arg.whole("intensity", { min: 0, max: 255, default: 1 }),
        arg.bool("addDuration", { default: false }),
      ],
      needs: ["setEffect"],
      run: ({ host }, player, name, ms, intensity, addsTime) => host.setEffect(player, name, intensity, ms, addsTime),
    }),
    defineMethod({
      ...named("Clear"),
      summary: "Takes a status effect off players. Without one, takes off all.",
      params: [players, defineParam(effect, { optional: true as const })],
      needs: ["setEffect"],
      run({ host }, player, only) {
        for (const name of only ? [only] : player.effects.map((each) => each.name))
          host.setEffect(player, name, 0, 0, false);
      },
    }),
    defineMethod({
      ...named("Has"),
      summary: "Whether a status effect is active on a player.",
      params: [arg.player("player"), effect],
      returns: "bool",
      run: (_, player, name) => findEffect(player, name) !== undefined,
    }),
  ];
}

export const effects: Declarations = {
  group: "Effects",
  events: effectEvents,
  methods: [...effectMethods("", gameEffect), ...effectMethods("Exiled", exiledEffect)],
  members: [
    defineMembers<Effect>({
      space: "ser",
      owner: "ref:Effect",
      members: {
        name: property("enum:EffectType", "Which effect it is.", ({ name }) => name),
        intensity: property("whole", "From 1 to 255, or 0 once it is over.", ({ intensity }) => intensity, {
          setter: {
            param: arg.whole("intensity", { min: 0, max: 255 }),
            needs: ["setEffect"],
            set: ({ player, name, timeLeft }, intensity, { host }) =>
              host.setEffect(player, name, intensity, timeLeft, false),
          },
        }),
        isEnabled: property("bool", "Whether it is still active.", ({ intensity }) => intensity > 0),
        duration: property("number", "Its whole length in seconds; 0 without an end.", (it) => it.duration / 1000),
        timeLeft: property("number", "The seconds until it ends; 0 without an end.", (it) => it.timeLeft / 1000),
      },
      unsimulated: ["classification", "hub", "maxIntensity", "allowEnabling", "gameObject", "transform"],
    }),
  ],
};

export const playerEffectProperties: Members<Player> = {
  effects: property("list:text", "The names of their active effects.", (player) =>
    Collection.of(player.effects.map(({ name }) => name)),
  ),
  effectReferences: property("list:ref:Effect", "Their active effects.", (player) => Collection.of(player.effects)),
};
