import { arg, defineMethod, type Declarations } from "../../../declare/index.js";

export const damageRules: Declarations = {
  group: "Damage rules",
  methods: [
    defineMethod({
      name: "AddDamageRule",
      summary:
        "Multiplies the damage that players deal or take, for the rest of the round. With `update`, a rule for @all also covers those who join later.",
      params: [
        arg.options("mode", ["attacker", "receiver", "reciever"]),
        arg.players("players"),
        arg.number("multiplier"),
        arg.text("id", { optional: true }),
        arg.bool("update", { default: true }),
      ],
      needs: ["addDamageRule", "players"],
      run({ host }, mode, players, multiplier, id, update) {
        const followsEveryone = update && players === host.players();
        host.addDamageRule({
          id,
          side: mode === "attacker" ? "attacker" : "receiver",
          multiplier,
          players: () => (followsEveryone ? host.players() : players),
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
