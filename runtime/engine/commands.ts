import type { Player, Reference, Value } from "../values/value.js";
import { readLiteral } from "../values/words.js";
import type { Env } from "./env.js";
import type { LinkedSection } from "./linked-section.js";
import type { CommandConsole, CommandTrigger } from "./module.js";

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
  if (!line.includes('"')) return (line.match(/\S+/g) ?? []).map((text) => ({ text, quoted: false }));
  return [...line.matchAll(/"((?:`.|[^"`])*)"|\S+/gs)].map(([word, inside]) => ({
    text: inside?.replace(/`(.)/gs, "$1") ?? word,
    quoted: inside !== undefined,
  }));
}

export class CustomCommand implements Reference {
  readonly kind = "CustomCommand";
  /** The variables of its arguments, of which the first `required` must be given. */
  readonly variables: readonly string[];
  readonly required: number;

  constructor(
    readonly trigger: CommandTrigger,
    readonly section: LinkedSection,
  ) {
    this.variables = trigger.arguments.map((each) => each.replace("?", ""));
    this.required = trigger.arguments.filter((each) => !each.endsWith("?")).length;
  }
}

export class Commands {
  private readonly commands = new Map<string, CustomCommand>();

  get names(): string[] {
    return [...this.commands.values()].map(({ trigger }) => trigger.name);
  }

  add(trigger: CommandTrigger, section: LinkedSection): void {
    this.commands.set(trigger.name.toLowerCase(), new CustomCommand(trigger, section));
  }

  remove(unwanted: (section: LinkedSection) => boolean): void {
    for (const [name, { section }] of this.commands) if (unwanted(section)) this.commands.delete(name);
  }

  /** A refused command costs neither a use nor a cooldown. */
  execute(line: string, call: CommandCall, env: Env): CommandResult {
    const [first, ...words] = commandWords(line);
    const name = first?.text.toLowerCase() ?? "";
    const command = this.commands.get(name) ?? this.commands.get(name.replace(/^[./]/, ""));
    if (!command) return { status: "unknown" };
    const { sender } = call;
    const policy = env.library.policies.commands;
    const message = policy.refusal(command, call, env) ?? countRefusal(command, words.length);
    if (message !== undefined) return { status: "refused", message };

    policy.spend(command, call, env);
    const input: Record<string, Value | undefined> = { "@sender": sender, "*command": command };
    words.forEach(({ text, quoted }, index) => {
      const literal = quoted ? undefined : readLiteral(text);
      input[command.variables[index]] = literal ?? (text.includes("<br>") ? text.replaceAll("<br>", "\n") : text);
    });
    env.scheduler.start(command.section, input, { context: "CustomCommand", sender });
    return { status: "started" };
  }
}

function countRefusal({ trigger, required }: CustomCommand, count: number): string | undefined {
  const { name, arguments: names } = trigger;
  if (count >= required && count <= names.length) return undefined;
  const usage = names.map((each) => (each.endsWith("?") ? `[${each.slice(1, -1)}]` : `<${each.slice(1)}>`));
  const problem = count < required ? "Too few arguments." : "Too many arguments; put quotes around text with spaces.";
  return `${problem} Usage: ${[name, ...usage].join(" ")}`;
}
