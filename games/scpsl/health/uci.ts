import { defineMethod, property, setter } from "../../../runtime/declare/index.js";
import type { Declarations } from "../../../runtime/declare/library.js";
import * as param from "../uci/params.js";
import { instanceTable } from "../uci/tables.js";
import type { DamageHandler } from "./model.js";

const player = param.eachPlayer("player");
const reason = param.text("reason", { default: "" });

export const healthCommands: Declarations = {
  group: "UCI commands",
  methods: [
    defineMethod({
      name: "uci:Heal",
      summary: "Gives health back to a player, up to their maximum.",
      params: [player, param.amount],
      needs: ["heal"],
      run: ({ host }, target, amount) => host.heal(target, amount),
    }),
    defineMethod({
      name: "uci:HealIfNotFull",
      summary: "Like Heal, but only for a player who is below their maximum.",
      params: [player, param.amount],
      needs: ["heal"],
      run({ host }, target, amount) {
        if (target.health < target.maxHealth) host.heal(target, amount);
      },
    }),
    defineMethod({
      name: "uci:HealToMax",
      summary: "Gives a player all of their health back.",
      params: [player],
      needs: ["heal"],
      run: ({ host }, target) => host.heal(target, Infinity),
    }),
    defineMethod({
      name: "uci:Damage",
      summary: "Hurts a player. The reason is shown if it kills.",
      params: [player, param.amount, reason],
      needs: ["damage"],
      run: ({ host }, target, amount, reason) => host.damage(target, { amount, reason }),
    }),
    defineMethod({
      name: "uci:Kill",
      summary: "Kills a player, unless they are in god mode.",
      params: [player, reason],
      needs: ["kill"],
      run: ({ host }, target, reason) => host.kill(target, reason),
    }),
  ],
};

const damageHandler = instanceTable<DamageHandler>("ref:DamageHandler", {
  shared: "Hitbox DeathScreenText Firearm=firearmUsed",
  members: {
    Damage: property(
      "number",
      "How much it does; -1 for an outright kill. Change it in OnHurting.",
      (it) => it.damage,
      {
        // Below zero it would heal, or at -1 kill.
        setter: setter(param.number("damage"), ["set"], (handler, damage, { host }) =>
          host.set(handler, "damage", Math.max(0, damage)),
        ),
      },
    ),
    Attacker: property("player?", "Who did it, or null.", ({ attacker }) => attacker),
    WeaponType: property("enum:ItemType", "The gun that did it, or None.", ({ firearm }) => firearm?.type ?? "None"),
  },
  unsimulated: "AmmoType ApplyDamage ProcessRagdoll",
});

export const damageTables: Declarations = {
  group: "UCI roles, effects, damage and ragdolls",
  members: [damageHandler],
};
