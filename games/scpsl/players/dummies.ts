import { defineMethod, type Declarations } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";

export const dummies: Declarations = {
  group: "Dummies",
  methods: [
    defineMethod({
      name: "AddDummy",
      summary: "Joins a player that nobody controls, and returns it. It needs SetRole to come alive.",
      params: [arg.text("name")],
      returns: "player",
      needs: ["addDummy"],
      run: ({ host }, name) => host.addDummy(name),
    }),
    defineMethod({
      name: "DestroyDummy",
      summary: "Removes dummies from the server. Real players among them are left alone.",
      params: [arg.eachPlayer("dummies")],
      needs: ["removeDummy"],
      run({ host }, player) {
        if (player.isNpc) host.removeDummy(player);
      },
    }),
  ],
};
