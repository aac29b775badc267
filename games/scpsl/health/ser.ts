import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import { add } from "../../../runtime/values/decimal.js";
import * as arg from "../arg.js";
import { fieldMethod, players } from "../players/each-player.js";
import { healthEvents } from "./events.js";

const amount = arg.number("amount", { min: 0 });
const reason = arg.text("reason", { default: "" });

export const health: Declarations = {
  group: "Health",
  events: healthEvents,
  renamed: { Regenerate: "SetRegeneration" },
  methods: [
    defineMethod({
      name: "Heal",
      summary: "Gives health back to players, up to their maximum. Without an amount, all of it.",
      params: [players, arg.number("amount", { min: 0, default: Infinity })],
      needs: ["heal"],
      run: ({ host }, player, amount) => host.heal(player, amount),
    }),
    defineMethod({
      name: "Damage",
      summary: "Hurts players. Shields and damage rules apply, and the reason is shown if it kills.",
      params: [players, amount, reason],
      needs: ["damage"],
      run: ({ host }, player, amount, reason) => host.damage(player, { amount, reason }),
    }),
    defineMethod({
      name: "Kill",
      summary: "Kills players whatever their health and shields, unless they are in god mode.",
      params: [players, reason],
      needs: ["kill"],
      run: ({ host }, player, reason) => host.kill(player, reason),
    }),
    fieldMethod(
      "SetHealth",
      "Gives players exactly this much health, even above their maximum. 0 does not kill.",
      "health",
      arg.number("health", { min: 0 }),
    ),
    fieldMethod(
      "SetMaxHealth",
      "Changes how far players can heal, until their role changes. Their health stays as it is.",
      "maxHealth",
      arg.number("maxHealth", { min: 1 }),
    ),
    defineMethod({
      name: "SetRegeneration",
      summary: "Heals players by `rate` each second, for a number of seconds.",
      params: [players, arg.number("rate"), arg.number("seconds")],
      needs: ["regenerate"],
      run: ({ host }, player, rate, seconds) => host.regenerate(player, rate, Math.round(seconds * 1000)),
    }),
    defineMethod({
      name: "SetAHP",
      summary:
        "Adds artificial health, up to `limit`. It absorbs the share `efficacy` of each hit, and loses `decay` each second once `sustain` has passed. A negative amount takes some away, and a negative decay makes it grow.",
      onServer: { brokenDefaults: [2, 3, 4], negativeLater: [1, 3] },
      params: [
        players,
        arg.number("amount"),
        arg.number("limit", { min: 0, default: 75 }),
        arg.number("decay", { default: 1.2 }),
        arg.number("efficacy", { min: 0, max: 1, default: 0.7 }),
        arg.duration("sustain", { default: 0 }),
        arg.bool("isPersistent", { default: false }),
      ],
      needs: ["addArtificialHealth"],
      run: ({ host }, player, amount, limit, decay, efficacy, sustain, isPersistent) =>
        host.addArtificialHealth(player, { amount, limit, decay, efficacy, sustain, isPersistent }),
    }),
    defineMethod({
      name: "SetHumeShield",
      summary: "Gives players a Hume shield that recharges by `regenRate` each second, from a while after each hit.",
      params: [
        players,
        amount,
        arg.number("limit", { min: 0 }),
        arg.number("regenRate", { min: 0 }),
        arg.duration("regenCooldown"),
      ],
      needs: ["setHumeShield"],
      run: ({ host }, player, amount, limit, regenRate, regenCooldown) =>
        host.setHumeShield(player, { amount, limit, regenRate, regenCooldown }),
    }),
    defineMethod({
      name: "AddHume",
      summary: "Tops up players' Hume shields to their limit at most. A human needs SetHumeShield first.",
      params: [players, amount],
      needs: ["set"],
      run: ({ host }, player, amount) =>
        host.set(player, "humeShield", Math.min(player.maxHumeShield, add(player.humeShield, amount))),
    }),
  ],
};

export const stamina: Declarations = {
  group: "Player state",
  methods: [
    defineMethod({
      name: "Stamina",
      summary: "Changes players' stamina, which runs from 0 to 100%.",
      params: [
        arg.options("mode", ["add", "remove", "set"]),
        arg.players("players"),
        arg.number("amount", { min: 0, max: 1 }),
        arg.bool("delayRegen", { default: true }),
      ],
      needs: ["setStamina"],
      run({ host }, mode, targets, amount, delayRegen) {
        for (const player of targets) {
          const stamina = mode === "set" ? amount : add(player.stamina, mode === "add" ? amount : -amount);
          host.setStamina(player, Math.min(1, Math.max(0, stamina)), delayRegen);
        }
      },
    }),
  ],
};
