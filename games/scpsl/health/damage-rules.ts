import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";

export const damageRules: Declarations = {
  group: "Damage rules",
  methods: [
    defineMethod({
      name: "AddDamageRule",
      summary:
        "Multiplies the damage that players deal or take, for the rest of the round. With `update`, it follows a variable such as @scpPlayers as that changes.",
      params: [
        arg.options("mode", ["attacker", "receiver", "reciever"]),
        arg.livePlayers("players"),
        arg.number("multiplier"),
        arg.text("id", { optional: true }),
        arg.bool("update", { default: true }),
      ],
      needs: ["addDamageRule"],
      run({ host }, mode, players, multiplier, id, update) {
        host.addDamageRule({
          id,
          side: mode === "attacker" ? "attacker" : "receiver",
          multiplier,
          players: update ? players : arg.frozen(players),
        });
      },
    }),
    defineMethod({
      name: "RemoveDamageRule",
      summary: "Ends the damage rules that have this id. Without one, ends them all.",
      params: [arg.text("id", { optional: true })],
      needs: ["removeDamageRules"],
      run: ({ host }, id) => host.removeDamageRules(id),
    }),
  ],
};
