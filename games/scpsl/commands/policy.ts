import type { CommandPolicy } from "../../../runtime/declare/policies.js";
import type { CommandCall } from "../../../runtime/engine/commands.js";
import { CustomCommand } from "../../../runtime/engine/commands.js";
import type { Env } from "../../../runtime/engine/env.js";
import type { CommandConsole, CommandTrigger } from "../../../runtime/engine/module.js";
import type { Player } from "../../../runtime/values/value.js";
import { Usage, usageOf } from "./model.js";

export function hasPermission(player: Player, permission: string): boolean {
  return player.permissions.some(
    (held) => held === permission || (held.endsWith("*") && permission.startsWith(held.slice(0, -1))),
  );
}

function consoleRefusal(
  { availableFor, name }: CommandTrigger,
  { sender, console }: CommandCall,
  { scheduler }: Env,
): string | undefined {
  const consoles: CommandConsole[] = console ? [console] : sender ? ["Player", "RemoteAdmin"] : ["Server"];
  const open = consoles.filter((each) => availableFor.includes(each));
  if (open.length === 0) return `The command ${name} is only available for: ${availableFor.join(", ")}.`;
  // A script that runs a command in a player's name does not go through their Remote Admin.
  const lacksAccess =
    sender !== undefined && !scheduler.isInRun && !sender.hasRemoteAdminAccess && sender.groupName === "";
  if (!lacksAccess || open.some((each) => each !== "RemoteAdmin")) return undefined;
  return `The command ${name} is for Remote Admin, which ${sender.name} cannot open. Give them a rank, or add Player to its '-- availableFor' line.`;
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

function playerLimitRefusal(command: CustomCommand, sender: Player, env: Env): string | undefined {
  const { maxUses, onMaxUsesMessage, onCooldownMessage } = command.trigger;
  const usage = usageOf(command, env).of(sender);
  if (maxUses && usage.uses >= maxUses) return onMaxUsesMessage ?? "You have used this command as often as you may.";
  return cooldownRefusal(usage, onCooldownMessage ?? "You can use this command again in %time% seconds.", env);
}

function sharedLimitRefusal(command: CustomCommand, env: Env): string | undefined {
  const { globalMaxUses, onGlobalMaxUsesMessage, onGlobalCooldownMessage } = command.trigger;
  const { shared } = usageOf(command, env);
  if (globalMaxUses && shared.uses >= globalMaxUses) {
    return onGlobalMaxUsesMessage ?? "This command has been used as often as it may be this round.";
  }
  return cooldownRefusal(shared, onGlobalCooldownMessage ?? "This command is ready again in %time% seconds.", env);
}

function cooldownRefusal({ readyAt }: Usage, message: string, { clock }: Env): string | undefined {
  const left = clock.msOf(readyAt - clock.tick);
  return left > 0 ? message.replaceAll("%time%", Math.round(left / 1000).toFixed(1)) : undefined;
}

function countUse(usage: Usage, cooldown: number | undefined, { clock }: Env): void {
  usage.uses++;
  usage.readyAt = clock.tick + clock.ticksIn(cooldown ?? 0);
}

export const commandPolicy: CommandPolicy = {
  refusal(command, call, env) {
    const { sender } = call;
    return (
      consoleRefusal(command.trigger, call, env) ??
      (sender && (rightsRefusal(command.trigger, sender) ?? playerLimitRefusal(command, sender, env))) ??
      sharedLimitRefusal(command, env)
    );
  },

  spend(command, { sender }, env) {
    const usage = usageOf(command, env);
    countUse(usage.shared, command.trigger.globalCooldown, env);
    if (sender) countUse(usage.of(sender), command.trigger.cooldown, env);
  },
};
