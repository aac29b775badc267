// Names in UCI and ChatGames actions.
import { nearest } from "../../runtime/nearest.js";
import type { Candidate } from "../hints/search.js";
import { meant } from "../hints/search.js";
import { closest, error, short, warning, type Severity } from "./diagnostic.js";

export const unknownCommand = error("unknown-command", {
  explanation: "UCI has no command of this name. One that another plugin registers can be declared with --declare.",
  example: { "heal.yml": "id: 1\nname: Heal\nactions:\n  - Heel {Player.UserId} 5" },
  word: (name: string, names: readonly (string | Candidate)[]) => ({
    problem: `There is no command called ${short(name)}.`,
    ...closest(meant(name, names), "'serc docs uci' lists them all."),
  }),
});

export const unknownObject = error("unknown-object", {
  explanation:
    "A UCI path starts at a variable, at something that the event supplies, or at a class. In a custom action, whose event is not known, an unfamiliar name is only a warning.",
  example: { "coin.yml": "id: 1\nname: Coin\nitem: Coin\narguments:\n  OnFlippedCoin: Log {Attacker.Nickname}" },
  word: (
    name: string,
    event: string | undefined,
    near: string | undefined,
    supplied: readonly string[],
    severity?: Severity,
    user?: string,
  ) => ({
    problem: user
      ? `The action ${short(user)} uses ${name}, which ${event} does not supply.`
      : event
        ? `${event} supplies no '${short(name)}', and no variable or class has that name.`
        : `No event, variable or class has the name '${short(name)}'.`,
    ...closest(near, event ? `It supplies: ${supplied.join(", ")}.` : "Define it first with 'let'."),
    severity,
  }),
});

export const unknownAction = warning("unknown-action", {
  explanation:
    "No UCI action of this name or id is among the checked files, or ChatGames has no such action that serc knows. An unknown ChatGames action reaches the host with its arguments as text.",
  example: { "config.yml": "always: 'mesage: Well done;'" },
  word: (name: string, near: string | undefined, otherwise: string, severity?: Severity) => ({
    problem: `There is no action called ${short(name)}.`,
    ...closest(near, otherwise),
    severity,
  }),
});

export const unknownSound = warning("unknown-sound", {
  explanation:
    "The sound is not in serc's list. Sounds depend on the Minecraft version, so it may still exist on your server.",
  example: { "config.yml": "always: 'sound: ENTITY_VILAGER_YES'" },
  word: (name: string, names: readonly string[]) => ({
    problem: `serc knows no sound called ${short(name)}.`,
    ...closest(nearest(name, names), "Check it against your server's version."),
  }),
});

export const ignoredText = warning("ignored-text", {
  explanation: "Part of an action does nothing, or is taken as text where it looks like a further action.",
  example: { "heal.yml": "id: 1\nname: Heal\nactions:\n  - Heal {Player.UserId} 5 & Log healed" },
  word: (problem: string, hint: string) => ({ problem, hint }),
});

export const commaInNumber = warning("comma-in-number", {
  explanation: "UCI and ChatGames write a fraction with a point. With a comma it is text, or two arguments.",
  example: { "low.yml": "id: 1\nname: Low\nactions:\n  - if {Player.Health} > 0,5 then Log alive" },
  word: (number: string) => ({
    problem: `${short(number)} has a decimal comma, so it is not read as one number.`,
    hint: `Write ${short(number.replace(",", "."))}.`,
    fix: number.replace(",", "."),
  }),
});
