// Warnings about what may go wrong when a script runs.
import { closest, short, warning } from "./diagnostic.js";

export const unknownVariable = warning("unknown-variable", {
  explanation:
    "Nothing in the checked files gives this variable a value: not the script, not what starts it, and no script's 'global'. Another script that was not checked might.",
  example: "!-- OnEvent FlippedCoin\n-- require *evItem",
  word: (
    name: string,
    supplier: string | undefined,
    near: readonly string[],
    supplied: readonly string[],
    isRequired: boolean,
  ) => ({
    problem:
      (supplier
        ? `${supplier} never supplies ${short(name)}, and nothing else sets it.`
        : `Nothing sets ${short(name)}.`) + (isRequired ? " It is required, so this section will never run." : ""),
    ...closest(
      near,
      supplied.length > 0
        ? `It supplies: ${supplied.join(" ")}.`
        : "Give it a value first, or check it together with the script that does.",
    ),
  }),
});

export const outOfBlock = warning("out-of-block", {
  explanation: "A variable that comes from 'with' or 'ephm' only exists up to the 'end' of its block.",
  example: "over @all with @player\nend\nHeal @player",
  word: (name: string) => ({
    problem: `${short(name)} only exists inside the block that makes it.`,
    hint: "Move this line above that block's 'end', or copy the value to another variable there.",
  }),
});

export const maybeUnset = warning("maybe-unset", {
  explanation:
    "The script sets this variable, but some way through it reaches this line first, or after a 'delete'. Where a test or a loop may rule that way out, nothing is said.",
  example: "chance 50%\n  $prize = 5\nend\nPrint $prize",
  word: (name: string) => ({
    problem: `${short(name)} may not be set when this line runs.`,
    hint: `Give it a value on every way here, or test {VarExists ${short(name)}}.`,
  }),
});

export const maybeAbsent = warning("maybe-absent", {
  explanation: "The event or command does not always supply this variable, and reading it then fails.",
  example: "!-- OnEvent Death\nHeal @evAttacker 10",
  word: (name: string, when: string, guard: string) => ({
    problem: `${name} does not exist when ${when}.`,
    hint: guard,
  }),
});

export const defeatedGuard = warning("defeated-guard", {
  explanation:
    "SER works out both sides of 'and' and 'or' before it looks at either, so a test on one side does not protect the other.",
  example: '!-- OnEvent Death\nif {VarExists @evAttacker} and {@evAttacker -> team} is "SCPs"\n  Print "eaten"\nend',
  word: (name: string) => ({
    problem: `The test of ${short(name)} does not protect this: SER works out both sides of 'and' and 'or'.`,
    hint: "Put the test in an 'if' of its own, around this one.",
  }),
});

export const notOnePlayer = warning("not-one-player", {
  explanation: "A property, and some arguments, need exactly one player. This value can hold none, or several.",
  example: "@lucky = Take @scpPlayers 1\nPrint {@lucky -> name}",
  word: (name: string, mayBeNone: boolean, mayBeSeveral: boolean) => ({
    problem: `This needs exactly one player, but ${name === "this" ? "it" : name} may hold ${[mayBeNone && "none", mayBeSeveral && "several"].filter(Boolean).join(" or ")}.`,
    hint: mayBeSeveral
      ? "Go through them with 'over', or check AmountOf first."
      : "Check first that AmountOf is not 0.",
  }),
});

export const neverEqual = warning("never-equal", {
  explanation:
    "The value is always one of an enum's names, and this text is none of them, so the comparison always comes out the same.",
  example: 'over @all with @p\n  if {@p -> team} is "SCP"\n    Kill @p\n  end\nend',
  word: (text: string, enumName: string, hint: string) => ({
    problem: `No ${enumName} is called "${short(text)}", so the two are never equal.`,
    hint,
  }),
});

export const cannotCancel = warning("cannot-cancel", {
  explanation: "IsAllowed only works in the script of an event that can be cancelled, and only before its first wait.",
  example: "!-- OnEvent Dying\nwait 1s\nIsAllowed false",
  word: (why: string, hint: string) => ({ problem: `IsAllowed has no effect here: ${why}.`, hint }),
});

export const nameCollision = warning("name-collision", {
  explanation: "A local variable cannot be created while a global one has the same name.",
  example: "global $score = 0\n$score = $score + 1",
  word: (name: string, where: string) => ({
    problem: `This makes a local ${short(name)}, which fails once the global ${short(name)} from ${where} exists.`,
    hint: "To change the global one, start the line with 'global'. Otherwise rename one of them.",
  }),
});

export const unreachable = warning("unreachable", {
  explanation: "No way through the script reaches this line.",
  example: 'stop\nPrint "never"',
  word: (afterLine: number) => ({
    problem: `This can never run, because nothing gets past line ${afterLine}.`,
    hint: "Move it up, or remove it.",
  }),
});

export const unknownScript = warning("unknown-script", {
  explanation: "No script, Function flag, OnCustomTrigger flag or custom item of this name is among the checked files.",
  example: { "alarm.ser": 'Print "alarm"', "main.ser": "RunScript alram" },
  word: (what: string, name: string, near: string | undefined) => ({
    problem: `No ${what} called ${short(name)} is among the checked files.`,
    ...closest(near, "If it is in another file, check the whole folder."),
  }),
});

export const actionCycle = warning("action-cycle", {
  explanation: "These UCI actions call each other with no condition and no 'after' between them, so they never finish.",
  example: { "ping.yml": "id: 1\nname: Ping\nactions:\n  - action Ping" },
  word: (names: readonly string[]) => ({
    problem: `These actions call each other without end: ${short(names.join(" → "))}.`,
    hint: "Put a condition or an 'after' on one of the calls.",
  }),
});

export const notStartable = warning("not-startable", {
  explanation:
    "A script with the flag OnEvent or CustomCommand only runs when that event fires or that command is used.",
  example: { "heal.ser": "!-- CustomCommand heal", "main.ser": "RunScript heal" },
  word: (name: string, starter: string) => ({
    problem: `Only ${starter} can start ${short(name)}, so this line fails.`,
    hint: "Move the lines that both need to a script without a flag, and run that from both.",
  }),
});

export const nameInText = warning("name-in-text", {
  explanation: "Text only shows a variable's value where the variable stands in braces.",
  example: '$score = 3\nPrint "You have $score points"',
  word(name: string, property?: string) {
    const fix = property ? `{${property}}` : name.startsWith("@") ? `{Show ${name}}` : `{${name}}`;
    return { problem: `This shows the word ${short(name)}, not its value.`, hint: `Write ${fix}.`, fix };
  },
});

export const fixedCount = warning("fixed-count", {
  explanation: "The number of players here can never be such that the test comes out the other way.",
  example: "!-- OnEvent Joined\nif {AmountOf @evPlayer} is 0\n  stop\nend",
  word: (outcome: boolean, onePlayer?: string) =>
    onePlayer
      ? {
          problem: `${onePlayer} always holds one player, even after they die, so this test is always ${outcome}.`,
          hint: `To see whether they live, test {${onePlayer} -> isAlive}. To see whether it is set, {VarExists ${onePlayer}}.`,
        }
      : {
          problem: `A number of players is never below 0, so this test is always ${outcome}.`,
          hint: "Write 'is 0' for nobody, or '> 0' for somebody.",
        },
});

export const argumentMayNotBeText = warning("argument-not-text", {
  explanation: "A command's argument is a number, true, false, a duration or a colour if it is typed like one.",
  example: "!-- CustomCommand shout\n-- arguments word\nReply {$word -> upper}",
  word: (name: string, property: string) => ({
    problem: `Only text has '${property}', so this fails when somebody types 42, true or 5s for ${name}.`,
    hint: `Make text of it first, with the line: ${name} = "{${name}}"`,
  }),
});

export const commandPrefix = warning("command-prefix", {
  explanation: "The dot or slash that players type before a command is not a part of its name.",
  example: "!-- CustomCommand .vanish",
  word: (name: string) => ({
    problem: `The '${name[0]}' becomes a part of this command's name, so it must be typed after the usual dot.`,
    hint: `Call it ${short(name.slice(1))}.`,
  }),
});
