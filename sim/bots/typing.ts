// Makes up uses of the scripts' commands.

import { Dice } from "../../runtime/engine/dice.js";
import type { CommandTrigger } from "../../runtime/engine/module.js";
import { runCommand } from "../scpsl/commands/host.js";
import type { JoinOptions } from "../scpsl/players/join-options.js";
import { World } from "../world/world.js";

/** For each section by name, the words and numbers that its script tests for. */
export type Vocabulary = Readonly<Record<string, readonly string[]>>;

const PLAIN_WORDS = ["1", "2", "5", "20"];

export function commandsOf(world: World): { readonly trigger: CommandTrigger; readonly name: string }[] {
  return world.runtime.env.scripts.sections.flatMap(({ trigger, name }) =>
    trigger.kind === "command" ? { trigger, name } : [],
  );
}

/** A rank and permissions that open as many of the commands as one player can. */
export function staffRights(
  commands: readonly CommandTrigger[],
  dice: Dice,
): Pick<JoinOptions, "rank" | "permissions"> {
  const rank = dice.pick(commands.flatMap(({ neededRank = [] }) => neededRank)) ?? "admin";
  return { rank, permissions: [...new Set(commands.flatMap(({ neededPermission = [] }) => neededPermission))] };
}

export const asWord = (text: string): string => (/^\S+$/.test(text) ? text : `"${text.replace(/["`]/g, "`$&")}"`);

export function commandLine(
  { name, arguments: names }: CommandTrigger,
  dice: Dice,
  word: (argument: string) => string,
): string {
  const required = names.filter((each) => !each.endsWith("?")).length;
  return [name, ...names.slice(0, dice.whole(required, names.length)).map((each) => asWord(word(each)))].join(" ");
}

/** Somebody who may use one of the commands does so, in the way that its author meant. */
export function typeCommand(world: World, dice: Dice, vocabulary: Vocabulary): void {
  const command = dice.pick(commandsOf(world));
  if (!command) return;
  const { availableFor, neededRank, neededPermission } = command.trigger;
  const isForStaff = !availableFor.includes("Player") || neededRank !== undefined || neededPermission !== undefined;
  const people = world.players.filter(({ isNpc }) => !isNpc);
  const isForPlayers = availableFor.some((each) => each !== "Server");
  const sender = isForPlayers
    ? dice.pick(people.filter((player) => !isForStaff || player.hasRemoteAdminAccess))
    : undefined;
  if (!sender && !availableFor.includes("Server")) return;
  const known = Object.hasOwn(vocabulary, command.name) ? vocabulary[command.name] : [];
  function word(argument: string): string {
    if (/player|target|who|victim/i.test(argument)) return dice.pick(people)?.name ?? "1";
    const isCount = /amount|count|number|seconds|minutes|price|bet|hp|health/i.test(argument);
    const fitting = known.filter((each) => isCount === /^\d/.test(each));
    return dice.pick(fitting.length > 0 ? fitting : PLAIN_WORDS) as string;
  }
  runCommand(world, commandLine(command.trigger, dice, word), { sender });
}
