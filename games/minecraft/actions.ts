import { arg, defineMethod, type Declarations, type Method } from "../../runtime/declare/index.js";
import { show } from "../../runtime/values/show.js";
import type { Value } from "../../runtime/values/value.js";
import * as chat from "./arguments.js";

function textAction(name: string, summary: string, send: "message" | "actionBar" | "chat" | "playerCommand"): Method {
  return defineMethod({
    name: `chat:${name}`,
    summary,
    style: "action",
    params: [chat.string(send === "playerCommand" ? "command" : "message")],
    needs: [send],
    run: ({ host, scheduler }, text) => host[send](scheduler.run.origin.sender, text),
  });
}

export function soundAction(known: () => readonly string[]): Method {
  return defineMethod({
    name: "chat:sound",
    style: "action",
    summary: "Plays a sound to the player.",
    params: [
      chat.sound("sound", known),
      chat.double("volume", { min: 0, random: [0, 1], default: 1 }),
      chat.double("pitch", { min: 0.5, max: 2, default: 1 }),
    ],
    needs: ["sound"],
    run: ({ host, scheduler }, sound, volume, pitch) => host.sound(scheduler.run.origin.sender, sound, volume, pitch),
  });
}

export const chatGamesDeclarations: Declarations = {
  group: "ChatGames actions",
  methods: [
    textAction("message", "Sends text to the player.", "message"),
    textAction("action bar", "Shows text in the player's action bar.", "actionBar"),
    textAction("chat", "Makes the player say something.", "chat"),
    textAction("player command", "Makes the player run a command, written without its slash.", "playerCommand"),
    defineMethod({
      name: "chat:console command",
      style: "action",
      summary: "Makes the console run a command, written without its slash.",
      params: [chat.string("command")],
      needs: ["consoleCommand"],
      run: ({ host }, command) => host.consoleCommand(command),
    }),
    soundAction(() => []),
    defineMethod({
      name: "chat:firework",
      style: "action",
      summary: "Launches a firework at the player.",
      params: [
        chat.integer("power", { min: 0, max: 127, random: [1, 3], default: 1 }),
        chat.constant("type", ["BALL", "BALL_LARGE", "STAR", "BURST", "CREEPER"], { default: "BALL" }),
        chat.color("color", { default: "#FFFFFF" }),
        chat.color("fade", { optional: true }),
        chat.boolean("flicker", { default: false }),
        chat.boolean("trail", { default: false }),
      ],
      needs: ["firework"],
      run: ({ host, scheduler }, power, type, color, fade, flicker, trail) =>
        host.firework(scheduler.run.origin.sender, { power, type, color, fade: fade ?? null, flicker, trail }),
    }),

    // What the compiler calls. A second colon keeps a name out of scripts' reach.
    defineMethod({
      name: "chat::unknown",
      summary: "Hands an action that is not declared to the host.",
      params: [arg.text("name"), arg.many(arg.text("arguments"), { optional: true })],
      needs: ["pluginCall"],
      run: ({ host }, name, args) => host.pluginCall(name, args),
    }),
    defineMethod({
      name: "chat::placeholder",
      summary: "The value of a placeholder. An unknown one stays as it was written.",
      params: [arg.opaque<ReadonlyMap<string, Value>>("placeholders"), arg.text("key")],
      returns: "text",
      run(_, placeholders, key) {
        const value = placeholders.get(key);
        return value === undefined ? `{${key}}` : show(value);
      },
    }),
  ],
};
