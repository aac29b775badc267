// Names that do not exist, and values that do not fit.
import { badArgumentMessage, type Param } from "../../runtime/declare/param.js";
import { nearest } from "../../runtime/nearest.js";
import { meant } from "../hints/search.js";
import { closest, error, short, warning, type Severity } from "./diagnostic.js";

export const unknownMethod = error("unknown-method", {
  explanation:
    "No method of this name is declared. Names are case-sensitive. A method of another plugin can be declared with --declare.",
  example: "Heel @all 25",
  word: (name: string, guesses: readonly string[], otherwise?: string) => ({
    problem: `There is no method called ${short(name)}.`,
    ...closest(guesses, otherwise ?? "'serc docs' lists them all, and 'serc docs WORDS' searches them."),
  }),
});

export const unknownEvent = error("unknown-event", {
  explanation: "The game has no event of this name. Names are case-sensitive.",
  example: "!-- OnEvent RoundStart",
  word: (name: string, names: readonly string[]) => ({
    problem: `There is no event called ${short(name)}.`,
    ...closest(meant(name, names), "'serc docs events' lists them all."),
  }),
});

export const unknownFunction = error("unknown-function", {
  explanation:
    "run calls a func of the same section. Its prefix is part of its name. For another script's function, use RunFunc.",
  example: "func Greet\nend\nrun Gret",
  word: (name: string, names: readonly string[]) => ({
    problem: `There is no function called ${short(name)} in this section.`,
    ...closest(nearest(name, names), `Define it with 'func ${short(name)}'.`),
  }),
});

export const duplicateFunction = error("duplicate-function", {
  explanation: "Two functions of one section cannot share a name.",
  example: "func Greet\nend\nfunc Greet\nend",
  word: (name: string) => ({
    problem: `There already is a function called ${short(name)}.`,
    hint: "Rename one of them.",
  }),
});

export const unknownProperty = error("unknown-property", {
  explanation:
    "The value has no property or member of this name. On a game object in SER it is only a warning, since the game has more than serc knows.",
  example: "over @all with @p\n  Print {@p -> helth}\nend",
  word: (
    name: string,
    owner: string,
    near: string | readonly string[] | undefined,
    severity: Severity,
    otherwise?: string,
  ) => ({
    problem: `There is no '${short(name)}' in ${owner}${severity === "warning" ? " that serc knows of" : ""}.`,
    ...closest(near, otherwise),
    severity,
  }),
});

export const notSimulated = warning("not-simulated", {
  explanation: "The real game has this, but serc does not simulate it. Reaching it in the simulator is an error.",
  example: "*room = GetRoomByName Lcz914\n*raw = *room -> base",
  word: (name: string) => ({
    problem: `serc does not simulate '${short(name)}'.`,
    hint: "It may work on a real server, but this line fails in the simulator.",
  }),
});

export const readOnly = error("read-only", {
  explanation: "Only some properties can be set. A player's are changed with methods such as SetHealth.",
  example: '*room = GetRoomByName Lcz914\n*room -> name = "Outside"',
  word: (name: string, hint?: string) => ({ problem: `'${short(name)}' can be read but not set.`, hint }),
});

export const argumentCount = error("argument-count", {
  explanation: "A call has too few or too many arguments. Text with spaces is one argument only when it is in quotes.",
  example: 'Broadcast @all "Hello"',
  word: (problem: string, usage: string, severity?: Severity) => ({ problem, hint: `Write it as: ${usage}`, severity }),
});

function badArgument(code: string, explanation: string, example: string) {
  return error(code, {
    explanation,
    example,
    word: (method: string, param: Param, found: string, hint?: string, severity?: Severity) => ({
      problem: badArgumentMessage(method, param, found),
      hint: hint || undefined,
      fix: /^(?:The closest one is|The closest ones are|Write|Did you mean) ([^\s,]+?)[.?,]?(?: |$)/.exec(
        hint ?? "",
      )?.[1],
      severity,
    }),
  });
}

export const argumentKind = badArgument(
  "argument-kind",
  "An argument is of the wrong kind. It is a warning when that follows from what a variable was given earlier.",
  'Heal @all "lots"',
);

export const outOfRange = badArgument(
  "out-of-range",
  "A number is outside what the argument allows.",
  "$won = Chance 20",
);

export const unknownChoice = badArgument(
  "unknown-enum",
  "The argument takes one name from a fixed list. 'serc docs' with the list's name shows them.",
  "SetRole @all Scientst",
);

export const noResult = error("no-result", {
  explanation: "The method or function gives nothing back, so it cannot be used as a value.",
  example: "$x = Kill @all",
  word: (name: string) => ({ problem: `${short(name)} gives no result to use.`, hint: "Put it on a line of its own." }),
});

export const wrongPrefix = error("wrong-prefix", {
  explanation: "A variable's prefix says what it holds: $ a literal, @ players, * a reference, & a collection.",
  example: "$everyone = @all",
  word: (name: string, found: string, better: string, severity?: Severity) => ({
    problem: `${short(name)} cannot hold ${found}.`,
    hint: `Call it ${short(better)}.`,
    severity,
  }),
});

export const wrongKind = warning("wrong-kind", {
  explanation: "A keyword or operator gets a value that it cannot work on, so the line fails whenever it runs.",
  example: "$later = 5s + 1s",
  word: (problem: string, hint?: string, severity?: Severity) => ({ problem, hint, severity }),
});

export const endlessLoop = error("endless-loop", {
  explanation: "A forever loop that neither waits nor ends would freeze the server.",
  example: 'forever\n  Print "spam"\nend',
  word: () => ({
    problem: "This 'forever' never waits and never ends, so it would freeze the server.",
    hint: "Put a line such as 'wait 1s' in it, or leave it with 'break'.",
  }),
});

export const duplicateName = error("duplicate-name", {
  explanation:
    "Scripts, commands and functions are found by name, in any case and any folder; UCI actions and items by id. Each must be unique.",
  example: { "a.ser": "!-- CustomCommand heal", "b.ser": "!-- CustomCommand heal" },
  word: (claim: string, other: string) => ({
    problem: `The ${short(claim)} is also defined in ${other}.`,
    hint: claim.includes("with the id")
      ? "UCI loads both, and gives the later one the first free id, so that id cannot be relied on. Give each its own."
      : "A server would load only one of them, or neither. Change one.",
  }),
});
