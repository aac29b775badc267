// Mistakes in how a script is written.
import { formatCount, LIMITS } from "../../runtime/limits.js";
import { suggest } from "../../runtime/nearest.js";
import { meant } from "../hints/search.js";
import { closest, error, short, warning } from "./diagnostic.js";

export const syntax = error("syntax", {
  explanation: "The line does not have a form that the language knows. The message says what was expected.",
  example: "repeat 2 + 1\nend",
  word: (problem: string, hint?: string, fix?: string) => ({ problem, hint, fix }),
});

export const unclosed = error("unclosed", {
  explanation: "A quote or bracket is opened and not closed. Text cannot go on to the next line.",
  example: 'Print "Hello',
  word: (opener: string) => ({
    problem: `This ${opener} is never closed.`,
    hint:
      opener === '"'
        ? 'Add a " before the line ends. For a new line inside text, write <br>.'
        : `Add the matching ${opener === "(" ? ")" : "}"}. To show a brace in text, put a backtick before it.`,
  }),
});

export const curlyQuotes = error("curly-quotes", {
  explanation: "Word processors and chat programs turn straight quotes into curly ones, which do not mark text.",
  example: "Print “Hello there”",
  word: () => ({
    problem: "This is a curly quote, which does not start text.",
    hint: 'Type straight quotes (") instead.',
  }),
});

export const missingEnd = error("missing-end", {
  explanation: "Every if, chance, loop, func and attempt is closed by a line that says end.",
  example: 'if true\n  Print "yes"',
  word: (keyword: string) => ({
    problem: `This '${keyword}' has no 'end'.`,
    hint: "Add a line that says 'end' after its last line.",
  }),
});

const BELONGS: Record<string, string> = {
  end: "There is no open block for it to close. Remove it, or look for an 'end' too many above.",
  elif: "It must follow an 'if', 'elif' or 'chance', before their 'else' and 'end'.",
  else: "It must follow an 'if', 'elif' or 'chance', once, before their 'end'.",
  on_error: "It must follow an 'attempt', once, before its 'end'.",
  with: "It belongs to a loop, a 'func' or an 'on_error'.",
  ephm: "It lasts until its block ends, so it needs a block. Leave the word out for an ordinary variable.",
};

export const misplacedKeyword = error("misplaced-keyword", {
  explanation: "The keyword only has a meaning inside, or right after, a certain kind of block.",
  example: "else\nend",
  word: (keyword: string) => ({ problem: `'${keyword}' cannot stand here.`, hint: BELONGS[keyword] }),
});

export const idleKeyword = warning("idle-keyword", {
  explanation: "break, continue and return do nothing outside the loop or function that they would leave.",
  example: 'break\nPrint "still runs"',
  word: (keyword: string) => ({
    problem: `'${keyword}' does nothing here, since it is not inside ${keyword === "return" ? "a function" : "a loop"}.`,
    hint: "To end the script, write 'stop'.",
  }),
});

export const needsBraces = error("needs-braces", {
  explanation:
    "In a condition or a calculation, each method call and each chain of properties stands in its own braces.",
  example: "if @all -> health > 5\nend",
  word: (written: string, isWhole: boolean) => ({
    problem: `${isWhole ? "A property" : "A call"} needs braces of its own here.`,
    hint: `Write {${short(written)}${isWhole ? "" : " …"}}.`,
    fix: isWhole ? `{${written}}` : undefined,
  }),
});

export const bareWord = error("bare-word", {
  explanation: "A word without quotes is only understood as a method's argument. As a value, text needs quotes.",
  example: '$role = "ClassD"\nif $role is ClassD\nend',
  word: (word: string) => ({
    problem: `'${short(word)}' is not a value.`,
    hint: `For text or an enum name, put it in quotes: "${short(word)}". A variable starts with $, @, * or &.`,
    fix: `"${word}"`,
  }),
});

export const illegalNot = warning("illegal-not", {
  explanation:
    "SER has no 'not' and no '!'. Early versions let 'not' through, so serc still runs it; 'serc migrate' rewrites it.",
  example: "if not {Chance 50%}\nend",
  word: (isRefused: boolean) => ({
    problem: isRefused ? "SER has no 'not' or '!' to use here." : "Today's SER refuses 'not'.",
    hint: "Write 'isnt' between two values, or 'is false' after one.",
    severity: isRefused ? "error" : "warning",
  }),
});

export const badLiteral = error("bad-literal", {
  explanation: "The word starts like a number but is not a number, a duration or a colour.",
  example: "wait 1m30s",
  word: (word: string) => ({
    problem: `'${short(word)}' is not a number or a duration.`,
    hint: /\d[+*/-]\S/.test(word)
      ? "Put a space on each side of an operator."
      : /^\d+,\d/.test(word)
        ? `The decimal mark is a point: write ${short(word.replace(",", "."))}.`
        : "A duration is a number of 0 or more and one of ms, s, m, h or d, as in 90s. For text, put it in quotes.",
  }),
});

export const decimalComma = error("decimal-comma", {
  explanation: "SER drops commas from numbers, so 1,5 would be fifteen. Only groups of thousands are let through.",
  example: "$speed = 1,5",
  word: (word: string, isThousands: boolean) => ({
    problem: `The comma in ${short(word)} is not a decimal mark: SER reads this as ${short(word.replaceAll(",", ""))}.`,
    hint: `For a fraction write ${short(word.replace(",", "."))}; otherwise leave the comma out.`,
    fix: isThousands ? word.replaceAll(",", "") : word.replace(",", "."),
    severity: isThousands ? "warning" : "error",
  }),
});

export const longNumber = warning("long-number", {
  explanation:
    "A number keeps 15 significant digits. A longer whole number, such as a Steam id, is kept as text; a longer fraction is rounded.",
  example: "$id = 76561198000000001",
  word: (word: string, keptAsText: boolean) => ({
    problem: `${short(word)} has more than the 15 digits that a number keeps, so it is ${keptAsText ? "kept as text" : "rounded"}.`,
    hint: keptAsText ? "Put it in quotes to say so." : "Shorten it.",
    fix: keptAsText ? `"${word}"` : undefined,
  }),
});

export const tooDeep = error("too-deep", {
  explanation: `Blocks, brackets and chains can be nested ${LIMITS.nesting} deep.`,
  example: `$x = ${"(".repeat(LIMITS.nesting + 1)}1${")".repeat(LIMITS.nesting + 1)}`,
  word: () => ({
    problem: `This is nested deeper than the limit of ${LIMITS.nesting}.`,
    hint: "Move the inner part to a function or a variable.",
  }),
});

export const tooLarge = error("too-large", {
  explanation: `A script can have 8 MiB, and a line ${formatCount(LIMITS.wordsInLine)} words and brackets.`,
  get example() {
    return `Print ${"a ".repeat(LIMITS.wordsInLine)}`;
  },
  word: (what: "file" | "line") => ({
    problem:
      what === "file"
        ? "This file is larger than the limit of 8 MiB."
        : `This line has more than the limit of ${formatCount(LIMITS.wordsInLine)} words and brackets.`,
    hint: "Split it up.",
  }),
});

export const badEncoding = error("bad-encoding", {
  explanation:
    "serc reads UTF-8 and UTF-16, and a legacy code page where the text makes it plain which one it is. A wrong guess would change your words.",
  example: 'Print "a\0b"',
  word: (problem: string) => ({ problem }),
});

export const misplacedFlag = error("misplaced-flag", {
  explanation: "Only comments may come before a file's first !-- line, and a -- line needs a !-- line above it.",
  example: 'Print "early"\n!-- OnEvent RoundStarted',
  word: (isOption: boolean) =>
    isOption
      ? {
          problem: "This '--' line has no flag to belong to.",
          hint: "Put a line such as '!-- CustomCommand name' above it. A comment starts with #.",
        }
      : {
          problem: "This line comes before the file's first flag, so it would never run.",
          hint: "Move it below a '!--' line.",
        },
});

export const unknownFlag = error("unknown-flag", {
  explanation: "The word after !-- says what starts the script, and each -- line must be one that this flag takes.",
  example: "!-- OnEvnt Death",
  word: (what: string, name: string, choices: readonly string[]) => ({
    problem: `There is no ${what} called '${short(name)}'.`,
    ...closest(meant(name, choices), suggest(name, choices)),
  }),
});

export const badFlag = error("bad-flag", {
  explanation: "A flag or one of its -- lines lacks a value, or has one that it cannot use.",
  example: "!-- CustomCommand heal\n-- cooldown soon",
  word: (problem: string, hint?: string) => ({ problem, hint }),
});

export const badYaml = error("bad-yaml", {
  explanation:
    "The file is not valid YAML, or a key has a value of the wrong shape. The code also stands for a schematic's JSON.",
  example: { "heal.yml": "id: 1\nname: Heal\nactions: [Log one" },
  word: (problem: string, hint?: string) => ({ problem, hint }),
});

export const unknownLanguage = error("unknown-language", {
  explanation:
    "A YAML file is UCI if it has UCI's top-level keys, and ChatGames if a value starts with a ChatGames action.",
  example: { "settings.yml": "volume: 3" },
  word: () => ({
    problem: "This file holds no UCI action or item, and no ChatGames actions.",
    hint: "If it does, name its language with --lang.",
  }),
});

export const fullWidth = error("full-width", {
  explanation:
    "A Chinese or Japanese keyboard types wide signs, which look like the usual ones and mean nothing to a script.",
  example: "$a ＝ 1",
  word(sign: string) {
    const usual = sign.normalize("NFKC");
    return {
      problem: `This is a full-width '${sign}', not the usual '${usual}'.`,
      hint: `Type ${usual} with the keyboard in English mode.`,
      fix: usual,
    };
  },
});
