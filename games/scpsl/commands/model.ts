import { CustomCommand } from "../../../runtime/engine/commands.js";
import type { Env } from "../../../runtime/engine/env.js";
import { roundState } from "../../../runtime/engine/state.js";
import type { Player } from "../../../runtime/values/value.js";

export class Usage {
  uses = 0;
  /** The tick at which the cooldown ends. */
  readyAt = 0;
}

/** How much one command has been used in this round. */
class CommandUsage {
  readonly shared = new Usage();
  /** By user id, so that leaving and joining again resets nothing. */
  readonly byPlayer = new Map<string, Usage>();

  of({ userId }: Player): Usage {
    if (!this.byPlayer.has(userId)) this.byPlayer.set(userId, new Usage());
    return this.byPlayer.get(userId) as Usage;
  }
}

const usages = roundState(() => new WeakMap<CustomCommand, CommandUsage>());

export function usageOf(command: CustomCommand, env: Env<never>): CommandUsage {
  const all = usages(env);
  if (!all.has(command)) all.set(command, new CommandUsage());
  return all.get(command) as CommandUsage;
}
