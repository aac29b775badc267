import type { Declarations } from "../declare/library.js";
import { defineMembers, property } from "../declare/member.js";
import type { Player } from "../values/value.js";

/** The one property that every game's players have. A game may declare its own in its place. */
export const playerName: Declarations = {
  group: "Player properties",
  isFallback: true,
  members: [
    defineMembers<Player>({
      space: "ser",
      owner: "player",
      members: { name: property("text", "Their nickname.", ({ name }) => name) },
    }),
  ],
};
