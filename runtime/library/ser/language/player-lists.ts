import { nameFinder, rejectName } from "../../../declare/arg.js";
import { arg, defineMethod, type Declarations, type Param } from "../../../declare/index.js";
import type { Env } from "../../../engine/env.js";
import { ScriptError } from "../../../errors.js";
import type { Player } from "../../../game/player.js";
import { sameValue } from "../../../values/equality.js";
import { describe, show } from "../../../values/show.js";
import { checkTextLength, isLiteral, isPlayers, playerList, type Value } from "../../../values/value.js";
import { playerProperties } from "../players/properties.js";

const { members } = (playerProperties.members ?? []).filter(({ owner }) => owner === "player")[0];
const PROPERTIES = Object.keys(members);
const findProperty = nameFinder(PROPERTIES, true);

const playerProperty: Param<string> = {
  name: "property",
  expects: "a property of players",
  accepts: ["text"],
  choices: PROPERTIES,
  convert: (value) => (typeof value === "string" && findProperty(value)) || rejectName(value, PROPERTIES),
};

const read = (player: Player, name: string, env: Env<never>): Value =>
  members[name].get(player as never, env as Env) as Value;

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

const players = arg.players("players");

export const playerLists: Declarations = {
  group: "Choosing players",
  renamed: {
    LimitPlayers: "Take",
    FilterPlayers: "Filter",
    RemovePlayers: "Except",
    JoinPlayers: "Join",
    ContainsPlayer: "Contains",
  },
  methods: [
    defineMethod({
      name: "AmountOf",
      summary: "The number of players.",
      params: [players],
      returns: "whole",
      run: (_, list) => list.length,
    }),
    defineMethod({
      name: "Contains",
      summary: "Whether one player is among others.",
      params: [players, arg.player("player")],
      returns: "bool",
      run: (_, list, player) => list.includes(player),
    }),
    defineMethod({
      name: "Take",
      summary: "At most a number of the players, picked at random and kept in their order.",
      params: [players, arg.whole("limit", { min: 1 })],
      returns: "players",
      run: ({ dice }, list, limit) => dice.sample(list, limit),
    }),
    defineMethod({
      name: "Filter",
      summary: "The players whose property has a value. Put an enum name in quotes.",
      params: [players, playerProperty, arg.value("value")],
      returns: "players",
      run: (env, list, name, value) => list.filter((player) => sameValue(read(player, name, env), value)),
    }),
    defineMethod({
      name: "Except",
      summary: "The players without some others.",
      params: [players, arg.many(arg.players("others"))],
      returns: "players",
      run(_, list, others) {
        const unwanted = new Set(others.flat());
        return list.filter((player) => !unwanted.has(player));
      },
    }),
    defineMethod({
      name: "Join",
      summary: "Several groups of players as one, with each player once.",
      params: [arg.many(players)],
      returns: "players",
      run: (_, lists) => [...new Set(lists.flat())],
    }),
    defineMethod({
      name: "Overlapping",
      summary: "Whether all the values hold the same players, in the same order.",
      params: [players, arg.many(arg.players("others"))],
      returns: "bool",
      run: (_, list, others) => others.every((other) => sameValue(list, other)),
    }),
    defineMethod({
      name: "Show",
      summary: "A property of each player, joined into one text.",
      params: [
        players,
        { ...playerProperty, optional: true, default: "name" },
        arg.text("separator", { default: ", " }),
        arg.bool("separatorOnBeginning", { default: false }),
      ],
      returns: "text",
      run(env, list, name, separator, leads) {
        checkTextLength(separator.length * list.length);
        const texts = list.map((player) => {
          const value = read(player, name, env);
          if (!isLiteral(value)) throw new ScriptError(`Show cannot print '${name}', which is ${describe(value)}.`);
          return show(value);
        });
        return (leads && texts.length > 0 ? separator : "") + texts.join(separator);
      },
    }),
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
