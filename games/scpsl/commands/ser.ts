import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import type { CustomCommand } from "../../../runtime/engine/commands.js";
import * as arg from "../arg.js";
import { commandEvents } from "./events.js";
import { usageOf } from "./model.js";
import { commandPolicy } from "./policy.js";

const command = arg.reference("command", "CustomCommand");

export const commands: Declarations = {
  group: "Commands",
  policies: { commands: commandPolicy },
  events: commandEvents,
  methods: [
    defineMethod({
      name: "Command",
      summary: "Runs a command as a player, or as the server console.",
      params: [arg.text("command"), arg.player("sender", { optional: true })],
      needs: ["runCommand"],
      run: ({ host }, line, sender) => host.runCommand(line, sender),
    }),
    defineMethod({
      name: "ResetGlobalCommandCooldown",
      summary: "Ends the cooldown that everyone shares for a custom command.",
      params: [command],
      run(env, target) {
        usageOf(target, env).shared.readyAt = 0;
      },
    }),
    defineMethod({
      name: "ResetPlayerCommandCooldown",
      summary: "Ends some players' cooldowns for a custom command, or everyone's.",
      params: [command, arg.players("players", { optional: true })],
      run(env, target, players) {
        const used = usageOf(target, env);
        for (const usage of players?.map((player) => used.of(player)) ?? used.byPlayer.values()) usage.readyAt = 0;
      },
    }),
  ],
  members: [
    defineMembers<CustomCommand>({
      space: "ser",
      owner: "ref:CustomCommand",
      members: {
        command: property("text", "Its name.", ({ trigger }) => trigger.name),
        description: property("text", "Its help text.", ({ trigger }) => trigger.description ?? ""),
      },
    }),
  ],
};
