// What makes the real SER plugin refuse a whole file that serc accepts.
import type { Entry } from "./diagnostic.js";
import { defineFinding, type Finding, type FindingEntry } from "./finding.js";

function refusal(code: string, example: Entry["example"], facts: Omit<Finding, "plugin" | "refuses">): FindingEntry {
  return defineFinding(code, example, { plugin: "SER", refuses: true, ...facts });
}

export const earlierName = refusal("earlier-name", "@one = LimitPlayers @all 1", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "it does not know the names and forms of earlier versions, such as LimitPlayers, PlayerDying, $evDamage or a property without its arrow",
  instead: "'serc migrate' rewrites most of them.",
});

export const tooNew = refusal("server-too-new", "GiveAmmo @all Ammo9x19 30", {
  released: "yes",
  next: "no",
  evidence: "read",
  does: "the method, property or value only exists in a later SER",
  instead: "Leave it out until your server has that version, and then set 'server: next'.",
});

export const comment = refusal("server-comment", "# heals (only humans\nHeal @all", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "it reads comments as code, so an unclosed quote or bracket, or braces that hold no value, are errors there too",
  instead: "Reword the comment.",
});

export const numberWord = refusal("server-number-word", '# the 2nd wave\nPrint "go"', {
  released: "likely",
  next: "no",
  evidence: "observed",
  does: "a word that starts with a number and goes on with letters, such as 2nd or 50hp, is taken for a duration with a wrong unit, even in a comment",
  instead: "Put a space after the number, or put the word in quotes.",
});

export const retiredWord = refusal("server-retired-word", "Print foreach", {
  released: "yes",
  next: "yes",
  evidence: "read",
  does: "the words foreach and GlobalVariable are errors wherever they stand, even in a comment",
  instead: "Put the word in quotes.",
});

export const escapedBrace = refusal("server-escaped-brace", 'Print "a `{b} c"', {
  released: "yes",
  next: "yes",
  evidence: "read",
  does: "a backtick does not keep a pair of braces in text from being read as code",
  instead: "Write ~{…} to keep braces.",
});

export const flagComment = refusal("server-flag-comment", '!-- OnEvent Joined # greets\nPrint "in"', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "a comment on a flag's line counts as more values for the flag",
  instead: "Move the comment to a line of its own.",
});

export const flagValue = refusal("server-flag-value", '!-- CustomCommand medic\n-- cooldown 90s\nPrint "ok"', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "it reads a flag's value and prints it back before using it, so 90s becomes '1m 30s' and a word such as efface becomes a colour",
  instead: "Put the value in quotes, and leave the names of flags without them.",
});

export const wordOperator = refusal("server-word-operator", "$same = 1 is 1", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "after =, after return and in braces, the first operator must be a symbol, and a value cannot start with a minus on its own",
  instead: "Write ==, !=, && and ||, or put the whole value in round brackets.",
});

export const joinedWords = refusal("server-joined-words", 'Print {Text.Trim" a "}', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "inside brackets, a word runs on into a quote or bracket that touches it",
  instead: "Put a space between them.",
});

export const roundBrackets = refusal("server-round-brackets", "Heal (@all) 35", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "round brackets only give a number, text or the like, never players, a reference or a collection",
  instead: "Leave the round brackets out.",
});

export const callInBraces = refusal("server-call-in-braces", "func $Five\n  return 5\nend\nPrint {run $Five}", {
  released: "yes",
  next: "likely",
  evidence: "observed",
  does: "a function, or a method that waits, cannot be called inside braces",
  instead: "Assign its result to a variable on the line above.",
});

export const functionOrder = refusal("server-function-order", 'run Greet\nfunc Greet\n  Print "hi"\nend', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "a function must stand above the first line that uses it",
  instead: "Move the 'func' up.",
});

export const functionName = refusal("server-function-name", 'func Heal\n  Print "hi"\nend', {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "a function cannot have the name of a method, or be called all",
  instead: "Rename the function.",
});

export const chainedItem = refusal(
  "server-chained-item",
  '&names = Coll.Create\nColl.Insert &names "ada"\nPrint {&names -> first -> length}',
  {
    released: "yes",
    next: "no",
    evidence: "observed",
    does: "no property can follow first, last or random",
    instead: "Assign the item to a variable first.",
  },
);

export const needsValue = refusal("server-needs-value", "attempt\n  wait 2\nend", {
  released: "yes",
  next: "yes",
  evidence: "observed",
  does: "a keyword or argument has a value of the wrong kind, which the plugin sees while it loads, even inside 'attempt'",
  instead: "Give it a value of the kind that it needs.",
});

export const strayContinue = refusal("server-stray-continue", "continue", {
  released: "no",
  next: "yes",
  evidence: "read",
  does: "'continue' has no loop around it",
  instead: "Remove it, or write 'stop' to end the script.",
});
