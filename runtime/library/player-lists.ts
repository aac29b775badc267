import { nameFinder, rejectName } from "../declare/arg.js";
import type { KnownArgument, PlayerCount } from "../declare/facts.js";
import { arg, defineMethod, type Declarations, type Param } from "../declare/index.js";
import { Library } from "../declare/library.js";
import type { Member } from "../declare/member.js";
import type { Env } from "../engine/env.js";
import { ScriptError } from "../errors.js";
import { sameValue } from "../values/equality.js";
import { isAmong, playerGroup } from "../values/player-group.js";
import { describe, show } from "../values/show.js";
import type { Player } from "../values/value.js";
import { checkTextLength, isLiteral, type Value } from "../values/value.js";

type PlayerMembers = Readonly<Record<string, Member>>;

function propertyName(members: PlayerMembers): Param<string> {
  const names = Object.keys(members);
  const find = nameFinder(names, true);
  return {
    name: "property",
    expects: "a property of players",
    accepts: ["text"],
    choices: names,
    convert: (value) => (typeof value === "string" && find(value)) || rejectName(value, names),
  };
}

function countAfterTake([from, limit]: readonly KnownArgument[]): PlayerCount | undefined {
  const most = Number(limit?.constant);
  return from?.players && most ? [Math.min(from.players[0], most), Math.min(from.players[1], most)] : undefined;
}

function countAfterExcept([from, ...others]: readonly KnownArgument[]): PlayerCount | undefined {
  if (!from?.players) return undefined;
  const [least, most] = from.players;
  const mostRemoved = others.reduce((sum, other) => sum + (other.players?.[1] ?? 0), 0);
  return [Math.max(0, least - mostRemoved), most];
}

/** Those who are in every one of the other lists, or in none. */
function keep(list: readonly Player[], others: readonly (readonly Player[])[], isInside: boolean): readonly Player[] {
  const groups = others.map(playerGroup);
  return list.filter((player) => groups.every((group) => isAmong(player, group) === isInside));
}

const players = arg.players("players");

export function playerLists(game: Library): Declarations {
  const tables = game.tables.filter(({ space, owner }) => space === "ser" && owner === "player");
  const members: PlayerMembers = Object.assign({}, ...tables.map((table) => table.members));
  const playerProperty = propertyName(members);
  const isUnique = (name: Value | undefined): boolean =>
    typeof name === "string" && game.member("ser", "player", name)?.member.isUnique === true;
  const read = (player: Player, name: string, env: Env<never>): Value =>
    members[name].get(player as never, env as Env) as Value;
  return {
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
        countsPlayers: true,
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
        playerCount: countAfterTake,
        run: ({ dice }, list, limit) => dice.take(list, limit),
      }),
      defineMethod({
        name: "Filter",
        summary: "The players whose property has a value. Put an enum name in quotes.",
        params: [players, playerProperty, arg.value("value")],
        returns: "players",
        comparesProperty: true,
        onServer: { exactCase: 1 },
        playerCount: ([from, name]) => [0, isUnique(name?.constant) ? 1 : (from?.players?.[1] ?? Infinity)],
        run: (env, list, name, value) => list.filter((player) => sameValue(read(player, name, env), value)),
      }),
      defineMethod({
        name: "Except",
        summary: "The players without some others.",
        params: [players, arg.many(arg.players("others"))],
        returns: "players",
        playerCount: countAfterExcept,
        combines: "except",
        run: (_, list, others) => keep(list, others, false),
      }),
      defineMethod({
        name: "Join",
        summary: "Several groups of players as one, with each player once.",
        params: [arg.many(players)],
        returns: "players",
        playerCount: ([first]) => [first?.players?.[0] ?? 0, Infinity],
        combines: "join",
        run: (_, lists) => [...new Set(([] as Player[]).concat(...lists))],
      }),
      defineMethod({
        name: "Intersect",
        summary: "The players of the first group who are in each of the others too.",
        params: [players, arg.many(arg.players("others"))],
        returns: "players",
        playerCount: (groups) => [0, Math.min(...groups.map((group) => group.players?.[1] ?? Infinity))],
        combines: "intersect",
        run: (_, list, others) => keep(list, others, true),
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
        onServer: { exactCase: 1 },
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
    ],
  };
}
