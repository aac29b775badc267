import type { CommandHost } from "../../../games/scpsl/commands/host.js";
import { commandWords, type CommandCall, type CommandResult } from "../../../runtime/engine/commands.js";
import type { World } from "../../world/world.js";

const COMMAND_PREFIX = /^[./]/;

/** Runs a script's command or one of the server's own, with the events around it. */
export function runCommand(world: World, line: string, call: CommandCall): CommandResult {
  const { sender } = call;
  const [name = "", ...words] = commandWords(line).map(({ text }) => text);
  const commandType = !sender ? "Console" : call.console === "RemoteAdmin" ? "RemoteAdmin" : "Client";
  const event = {
    sender: { kind: "CommandSender", player: sender },
    commandType,
    commandName: name,
    arguments: words,
  };
  const builtIn = world.builtInCommands.get(name.toLowerCase().replace(COMMAND_PREFIX, ""));
  if (!world.emit("CommandExecuting", { ...event }))
    return { status: "refused", message: "A script cancelled the command." };
  world.record("command", { player: sender?.name, line });
  let result = world.runtime.command(line, call);
  if (result.status === "refused") world.host.reply(sender, result.message, true);
  if (result.status === "unknown" && builtIn) {
    world.host.reply(sender, builtIn(words, sender), false);
    result = { status: "started" };
  }
  world.emit("CommandExecuted", {
    ...event,
    executedSuccessfully: result.status === "started",
    response: "message" in result ? result.message : "",
  });
  return result;
}

export function commandHost(world: World): CommandHost {
  world.builtInCommands.set("serrun", ([name = ""], player) => {
    const section = world.runtime.env.scripts.script(name);
    if (!section || ["event", "command", "function"].includes(section.trigger.kind))
      return `There is no script called ${name} that can be run by hand.`;
    world.runtime.start(section, { player });
    return `Started ${section.name}.`;
  });

  return { runCommand: (line, sender) => void runCommand(world, line, { sender }) };
}
