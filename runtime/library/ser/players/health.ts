import { arg, defineMethod, type Declarations } from "../../../declare/index.js";

export const health: Declarations = {
  group: "Health",
  methods: [
    defineMethod({
      name: "Heal",
      summary: "Gives health back to players, up to their maximum. Without an amount, all of it.",
      params: [arg.eachPlayer("players"), arg.number("amount", { min: 0, default: Infinity })],
      needs: ["heal"],
      run: ({ host }, player, amount) => host.heal(player, amount),
    }),
  ],
};
