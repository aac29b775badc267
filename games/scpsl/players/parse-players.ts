import type { Declarations } from "../../../runtime/declare/library.js";
import { defineMethod } from "../../../runtime/declare/method.js";
import { show } from "../../../runtime/values/show.js";
import type { Player, Value } from "../../../runtime/values/value.js";
import { isLiteral, isPlayers, playerList } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";

/** In the order in which they are tried. */
function matchers(text: string): ((player: Player) => boolean)[] {
  const ids = /^[\d.]+$/.test(text) ? text.split(".").map(Number) : [];
  const isName = (name: string | undefined): boolean => name?.toLowerCase() === text.toLowerCase();
  return [
    (player) =>
      text !== "" &&
      [player.name, player.displayName, player.groupName, player.userId, player.ipAddress].includes(text),
    ({ playerId }) => ids.includes(playerId),
    ({ team }) => isName(team),
    ({ role }) => isName(role),
    ({ room }) => isName(room?.name),
    ({ room }) => isName(room?.zone),
  ];
}

function parsePlayers(everyone: readonly Player[], input: Value): readonly Player[] {
  if (isPlayers(input)) return playerList(input);
  if (!isLiteral(input))
    return input === null
      ? []
      : everyone.filter(({ room, inventory }) => room === input || inventory.some((item) => item === input));
  return (
    matchers(show(input))
      .map((matches) => everyone.filter(matches))
      .find((found) => found.length > 0) ?? []
  );
}

export const parsingPlayers: Declarations = {
  group: "Choosing players",
  methods: [
    defineMethod({
      name: "ParsePlayers",
      summary:
        "The players that a name, id, rank, team, role, room or zone stands for, or those of a room or item reference.",
      params: [arg.value("input")],
      returns: "players",
      needs: ["players"],
      run: ({ host }, input) => parsePlayers(host.players(), input),
    }),
    defineMethod({
      name: "GetPlayerFromReference",
      summary: "The player that a reference belongs to.",
      portable: "the @ variable itself, or ParsePlayers",
      params: [arg.value("reference")],
      returns: "players",
      needs: ["players"],
      run: ({ host }, input) => parsePlayers(host.players(), input),
    }),
  ],
};
