import { defineMethod, memberMethod } from "../../../runtime/declare/index.js";
import type { Declarations } from "../../../runtime/declare/library.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { Player } from "../../../runtime/values/value.js";
import type { Members } from "../properties.js";
import * as param from "../uci/params.js";
import { instanceTable, serProperties } from "../uci/tables.js";
import { findEffect, type Effect } from "./model.js";

const player = param.eachPlayer("player");

export function clearEffects({ host }: Env<"setEffect">, player: Player): void {
  for (const { name } of player.effects) host.setEffect(player, name, 0, 0, false);
}

export const effectCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:ApplyEffect",
      summary: "Puts a status effect on a player. With 0 seconds, it lasts until their role changes.",
      params: [
        player,
        param.effect,
        param.seconds("seconds", { default: 0 }),
        param.intensity,
        param.bool("addDuration", { default: false }),
      ],
      needs: ["setEffect"],
      run: ({ host }, target, effect, ms, intensity, addsTime) =>
        host.setEffect(target, effect, intensity, ms, addsTime),
    }),
    defineMethod({
      name: "uci:RemoveEffect",
      summary: "Takes a status effect off a player.",
      params: [player, param.effect],
      needs: ["setEffect"],
      run: ({ host }, target, effect) => host.setEffect(target, effect, 0, 0, false),
    }),
    defineMethod({
      name: "uci:ClearEffects",
      summary: "Takes every status effect off a player.",
      params: [player],
      needs: ["setEffect"],
      run: clearEffects,
    }),
  ],
};

export const playerEffectMembers: Members<Player> = {
  ...serProperties<Player>("player", "ActiveEffects=effectReferences"),
  EnableEffect: memberMethod({
    summary: "Puts a status effect on them, as in EnableEffect[Invisible](1, 8). With 0 seconds it has no end.",
    params: [
      param.effect,
      param.intensity,
      param.seconds("seconds", { default: 0 }),
      param.bool("addDuration", { default: false }),
    ],
    needs: ["setEffect"],
    run: (player, { host }, effect, intensity, ms, addsTime) => host.setEffect(player, effect, intensity, ms, addsTime),
  }),
  DisableEffect: memberMethod({
    summary: "Takes a status effect off them.",
    params: [param.effect],
    needs: ["setEffect"],
    run: (player, { host }, effect) => host.setEffect(player, effect, 0, 0, false),
  }),
  DisableAllEffects: memberMethod({
    summary: "Takes every status effect off them.",
    needs: ["setEffect"],
    run: (player, env) => clearEffects(env, player),
  }),
  HasEffect: memberMethod({
    summary: "Whether a status effect is active on them.",
    params: [param.effect],
    returns: "bool",
    run: (player, _, effect) => findEffect(player, effect) !== undefined,
  }),
  GetEffect: memberMethod({
    summary: "A status effect, or null while it is not active.",
    params: [param.effect],
    returns: "ref:Effect",
    run: (player, _, effect) => findEffect(player, effect) ?? null,
  }),
};

const effect = instanceTable<Effect>("ref:Effect", {
  shared: "Name Intensity IsEnabled Duration TimeLeft",
  members: {
    ServerDisable: memberMethod({
      summary: "Ends it.",
      needs: ["setEffect"],
      run: ({ player, name }, { host }) => host.setEffect(player, name, 0, 0, false),
    }),
  },
  unsimulated: "ServerSetState ServerChangeDuration ForceIntensity",
});

export const effectTables: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [effect],
};
