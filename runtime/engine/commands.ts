import type { Player } from "../game/player.js";
import type { Reference, Value } from "../values/value.js";
import { readLiteral } from "../values/words.js";
import type { Clock } from "./clock.js";
import type { CommandConsole, CommandTrigger } from "./module.js";
import type { Scheduler } from "./scheduler.js";
import type { Section } from "./section.js";

export interface CommandCall {
  /** Without one, the command comes from the server console. */
  readonly sender?: Player;
  /** Where the sender typed it. By default, wherever the command is available to a player. */
  readonly console?: CommandConsole;
}

export type CommandResult =
  | { readonly status: "started" }
  | { readonly status: "unknown" }
  | { readonly status: "refused"; readonly message: string };

export interface CommandWord {
  readonly text: string;
  readonly quoted: boolean;
}

/** Quotes group words. Nothing else in a player's input is syntax. */
export function commandWords(line: string): CommandWord[] {
  return [...line.matchAll(/"((?:`.|[^"`])*)"|\S+/gs)].map(([word, inside]) => ({
    text: inside?.replace(/`(.)/gs, "$1") ?? word,
    quoted: inside !== undefined,
  }));
}

class Usage {
  uses = 0;
  readyAt = 0;
}

export class CustomCommand implements Reference {
  readonly kind = "CustomCommand";
  shared = new Usage();
  /** By user id, so that leaving and joining again resets nothing. */
  readonly byPlayer = new Map<string, Usage>();

  constructor(
    readonly trigger: CommandTrigger,
    readonly section: Section,
  ) {}

  usageOf({ userId }: Player): Usage {
    if (!this.byPlayer.has(userId)) this.byPlayer.set(userId, new Usage());
    return this.byPlayer.get(userId) as Usage;
  }
}

export function hasPermission(player: Player, permission: string): boolean {
  return player.permissions.some(
    (held) => held === permission || (held.endsWith("*") && permission.startsWith(held.slice(0, -1))),
  );
}

export class Commands {
  private readonly commands = new Map<string, CustomCommand>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly clock: Clock,
  ) {}

  get names(): string[] {
    return [...this.commands.values()].map(({ trigger }) => trigger.name);
  }

  add(trigger: CommandTrigger, section: Section): void {
    this.commands.set(trigger.name.toLowerCase(), new CustomCommand(trigger, section));
  }

  remove(unwanted: (section: Section) => boolean): void {
    for (const [name, { section }] of this.commands) if (unwanted(section)) this.commands.delete(name);
  }

  reset(): void {
    for (const { trigger, section } of this.commands.values()) this.add(trigger, section);
  }

  /** A refused command costs neither a use nor a cooldown. */
  execute(line: string, call: CommandCall): CommandResult {
    const [first, ...words] = commandWords(line);
    const name = first?.text.toLowerCase() ?? "";
    const command = this.commands.get(name) ?? this.commands.get(name.replace(/^[./]/, ""));
    if (!command) return { status: "unknown" };
    const { sender } = call;
    const { trigger } = command;
    const message =
      consoleRefusal(trigger, call) ??
      (sender && (rightsRefusal(trigger, sender) ?? this.playerLimitRefusal(command, sender))) ??
      this.sharedLimitRefusal(command) ??
      countRefusal(trigger, words.length);
    if (message !== undefined) return { status: "refused", message };

    this.spend(command.shared, trigger.globalCooldown);
    if (sender) this.spend(command.usageOf(sender), trigger.cooldown);
    const input: Record<string, Value | undefined> = { "@sender": sender, "*command": command };
    words.forEach(({ text, quoted }, index) => {
      const literal = quoted ? undefined : readLiteral(text);
      input[trigger.arguments[index].replace("?", "")] = literal ?? text.replaceAll("<br>", "\n");
    });
    this.scheduler.start(command.section, input, { context: "CustomCommand", sender });
    return { status: "started" };
  }

  private spend(usage: Usage, cooldown = 0): void {
    usage.uses++;
    usage.readyAt = this.clock.tick + this.clock.ticksIn(cooldown);
  }

  private playerLimitRefusal(command: CustomCommand, sender: Player): string | undefined {
    const { maxUses, onMaxUsesMessage, onCooldownMessage } = command.trigger;
    const usage = command.usageOf(sender);
    if (maxUses && usage.uses >= maxUses) return onMaxUsesMessage ?? "You have used this command as often as you may.";
    return this.cooldownRefusal(usage, onCooldownMessage ?? "You can use this command again in %time% seconds.");
  }

  private sharedLimitRefusal({ trigger, shared }: CustomCommand): string | undefined {
    if (trigger.globalMaxUses && shared.uses >= trigger.globalMaxUses) {
      return trigger.onGlobalMaxUsesMessage ?? "This command has been used as often as it may be this round.";
    }
    return this.cooldownRefusal(
      shared,
      trigger.onGlobalCooldownMessage ?? "This command is ready again in %time% seconds.",
    );
  }

  private cooldownRefusal({ readyAt }: Usage, message: string): string | undefined {
    const left = this.clock.msOf(readyAt - this.clock.tick);
    return left > 0 ? message.replaceAll("%time%", Math.round(left / 1000).toFixed(1)) : undefined;
  }
}

function consoleRefusal({ availableFor, name }: CommandTrigger, { sender, console }: CommandCall): string | undefined {
  const consoles: CommandConsole[] = console ? [console] : sender ? ["Player", "RemoteAdmin"] : ["Server"];
  if (consoles.some((each) => availableFor.includes(each))) return undefined;
  return `The command ${name} is only available for: ${availableFor.join(", ")}.`;
}

function rightsRefusal(trigger: CommandTrigger, sender: Player): string | undefined {
  const { neededRank, neededPermission } = trigger;
  if (neededRank && !neededRank.includes(sender.groupName)) {
    return trigger.invalidRankMessage ?? `This command needs one of these ranks: ${neededRank.join(", ")}.`;
  }
  if (neededPermission && !neededPermission.some((permission) => hasPermission(sender, permission))) {
    return (
      trigger.noPermissionMessage ?? `This command needs one of these permissions: ${neededPermission.join(", ")}.`
    );
  }
  return undefined;
}

function countRefusal({ name, arguments: names }: CommandTrigger, count: number): string | undefined {
  const required = names.filter((each) => !each.endsWith("?")).length;
  if (count >= required && count <= names.length) return undefined;
  const usage = names.map((each) => (each.endsWith("?") ? `[${each.slice(1, -1)}]` : `<${each.slice(1)}>`));
  const problem = count < required ? "Too few arguments." : "Too many arguments; put quotes around text with spaces.";
  return `${problem} Usage: ${[name, ...usage].join(" ")}`;
}
