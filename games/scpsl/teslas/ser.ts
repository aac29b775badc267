import {
  defineMembers,
  defineMethod,
  property,
  type Declarations,
  type Method,
  type Param,
} from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import { placement, Settable } from "../properties.js";
import { teslaEvents } from "./events.js";
import type { Tesla, TeslaRule } from "./model.js";

/** The two removed methods for one list of those whom teslas ignore. The list is a rule, with the method's name as id. */
function earlierList<Entry>(
  noun: "Players" | "Roles" | "Teams",
  entries: Param<readonly Entry[]>,
  read: (rule: TeslaRule) => readonly Entry[] | undefined,
  write: (entries: readonly Entry[]) => TeslaRule,
): Method[] {
  const id = `Ignored${noun}ByTesla`;
  return [
    defineMethod({
      name: id,
      summary: `Changes the list of ${noun.toLowerCase()} that tesla gates ignore.`,
      portable: "AddTeslaIgnoreRule players",
      params: [arg.options("mode", ["set", "add", "remove"]), entries],
      needs: ["teslaRules", "addTeslaRule", "removeTeslaRules"],
      run({ host }, mode, given) {
        const before =
          mode === "set" ? [] : host.teslaRules().flatMap((rule) => (rule.id === id ? (read(rule) ?? []) : []));
        const others = before.filter((entry) => !given.includes(entry));
        host.removeTeslaRules(id);
        host.addTeslaRule({ id, ...write(mode === "remove" ? others : [...others, ...given]) });
      },
    }),
    defineMethod({
      name: `Reset${id}`,
      summary: `Empties the list of ${noun.toLowerCase()} that tesla gates ignore.`,
      portable: "RemoveTeslaIgnoreRule",
      needs: ["removeTeslaRules"],
      run: ({ host }) => host.removeTeslaRules(id),
    }),
  ];
}

export const teslaRules: Declarations = {
  group: "Tesla rules",
  events: teslaEvents,
  methods: [
    defineMethod({
      name: "AddTeslaIgnoreRule",
      summary: "Keeps tesla gates from firing at players. The id is for removing the rule.",
      params: [arg.livePlayers("players"), arg.text("id", { optional: true }), arg.bool("update", { default: true })],
      needs: ["addTeslaRule"],
      run: ({ host }, players, id, update) =>
        host.addTeslaRule({ id, players: update ? players : arg.frozen(players) }),
    }),
    defineMethod({
      name: "RemoveTeslaIgnoreRule",
      summary: "Removes the tesla rules with an id, or all of them.",
      params: [arg.text("id", { optional: true })],
      needs: ["removeTeslaRules"],
      run: ({ host }, id) => host.removeTeslaRules(id),
    }),
    ...earlierList(
      "Players",
      arg.players("players"),
      (rule) => rule.players?.(),
      (players) => ({ players: () => players }),
    ),
    ...earlierList(
      "Roles",
      arg.many(arg.member("roles", "RoleTypeId")),
      (rule) => rule.roles,
      (roles) => ({ roles }),
    ),
    ...earlierList(
      "Teams",
      arg.many(arg.member("teams", "Team")),
      (rule) => rule.teams,
      (teams) => ({ teams }),
    ),
  ],
};

export const teslas: Declarations = {
  group: "Map",
  members: [
    defineMembers<Tesla>({
      space: "ser",
      owner: "ref:Tesla",
      members: {
        ...placement(),
        room: property("ref:Room", "The room that it is in.", ({ room }) => room),
        inactiveTime: new Settable<Tesla>().number("inactiveTime", "The seconds until it can fire again."),
      },
      unsimulated: ["base"],
    }),
  ],
};
