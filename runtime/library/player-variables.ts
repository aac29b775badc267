import type { Declarations } from "../declare/library.js";
import type { Method } from "../declare/method.js";
import { defineMethod } from "../declare/method.js";
import type { Player } from "../values/value.js";

const NOBODY: readonly Player[] = [];

function everyone(name: string): Method {
  return defineMethod({
    name,
    summary: "Every connected player and dummy.",
    returns: "players",
    isEveryone: true,
    holds: () => true,
    needs: ["players"],
    run: ({ host }) => host.players(),
  });
}

function nobody(name: string): Method {
  return defineMethod({
    name,
    summary: "No players.",
    returns: "players",
    playerCount: () => [0, 0],
    run: () => NOBODY,
  });
}

export const everyoneAndNobody: Declarations = {
  group: "Player variables",
  methods: [everyone("@all"), everyone("@allPlayers"), nobody("@empty"), nobody("@emptyPlayers")],
};
