// Forms from other languages. Where a line with an error has one, advice on it replaces what the parser made of it.
import { short } from "../../diagnostics/diagnostic.js";
import { fullWidth, syntax } from "../../diagnostics/syntax.js";
import type { Lowering } from "../front-end.js";

interface Form {
  /** Tried on the line without its indentation, comment and quoted words. What it matches is marked. */
  readonly pattern: RegExp;
  /** It opens or closes a block, so the `end`s no longer add up. */
  readonly upsetsBlocks?: true;
  /** `parts` are the whole match and its groups, as they were written. */
  advise(parts: string[]): [problem: string, hint: string, fix?: string];
}

const LONGEST_LINE = 500;
const VARIABLE = String.raw`[$@&*][\p{L}_][\p{L}\p{N}_]*`;
const form = (source: string): RegExp => new RegExp(source, "du");

const rewrite = (what: string, fix: string): [string, string, string] => [`SER has no ${what}.`, `Write: ${fix}`, fix];

function keyword(words: string, own: string, upsetsBlocks?: true): Form {
  return {
    pattern: new RegExp(`^(?:${words})(?![\\w.])`, "di"),
    upsetsBlocks,
    advise: ([word]) => [`SER has no '${word}'.`, `Write '${own}'.`, own],
  };
}

function operator(signs: string, own: string): Form {
  return {
    pattern: form(`(?<= )(?:${signs})(?= )`),
    advise: ([sign]) => [`SER has no '${sign}'.`, `Write '${own}'.`, own],
  };
}

function overLoop(word: string, item: string, list: string): [string, string, string] {
  const prefix = list.startsWith("@") ? "@" : /^[$@&*]/.test(item) ? item[0] : "$";
  return rewrite(`'${word}'`, `over ${list} with ${prefix}${item.replace(/^[$@&*]/, "")}`);
}

const FORMS: readonly Form[] = [
  {
    pattern: form(String.raw`(?<!\S)(?://|/\*)|^;`),
    advise: ([sign]) => ["This does not start a comment.", "Comments start with #.", sign === "//" ? "#" : undefined],
  },
  {
    pattern: form(String.raw`^(for ?each|for) +\(?(\S+) +(?:in|of) +([^\s):]+).*`),
    upsetsBlocks: true,
    advise: ([, word, item, list]) => overLoop(word, item, list),
  },
  keyword("foreach", "over", true),
  {
    pattern: /^(?:for|loop)(?![\w.])/di,
    upsetsBlocks: true,
    advise: ([word]) => [
      `SER has no '${word}'.`,
      "To count, write 'repeat 5 with $i'. For players or a collection, 'over @all with @p'. Without end, 'forever'.",
    ],
  },
  keyword("else +if|elseif|elsif|else_if", "elif"),
  keyword("end ?(?:if|while|func|function|for|repeat|over|loop)|fi|done", "end", true),
  keyword("function|def|sub|procedure", "func", true),
  keyword("try", "attempt", true),
  keyword("catch|except(?= *:?$)", "on_error", true),
  keyword("wait +until|waituntil|wait-until", "wait_until"),
  keyword("sleep|delay|pause|waitsec|wait_seconds", "wait"),
  keyword("exit|quit|halt|abort", "stop"),
  keyword("call", "run"),
  {
    pattern: /^(?:switch|case|unless|goto)(?![\w.])/di,
    upsetsBlocks: true,
    advise: ([word]) => [`SER has no '${word}'.`, "Use 'if', 'elif' and 'else', or a loop."],
  },
  {
    pattern: form(
      String.raw`(?<=^(?:if|elif|else|while|over|repeat|forever|func|chance)\b.*)(?: +(?:then|do|\{)| *:)$`,
    ),
    upsetsBlocks: true,
    advise: ([word]) => [
      `A block needs no '${word.trim()}' in SER.`,
      "Leave out this part. The block's lines go below, and 'end' closes it.",
      "",
    ],
  },
  {
    pattern: /(?<=^(?:if|elif) .*) then .*/d,
    upsetsBlocks: true,
    advise: () => ["SER has no 'then'.", "Put what follows on a line of its own, and 'end' below it."],
  },
  { pattern: /^\}$/d, upsetsBlocks: true, advise: () => ["Braces do not close a block.", "Write 'end'.", "end"] },
  {
    pattern: form(String.raw`^((?:global )?)(${VARIABLE}) *(?:(\+\+|--)$|([-+*/%])= *(.+))`),
    advise: ([, scope, name, step, sign, value]) =>
      rewrite(`'${step || `${sign}=`}'`, `${scope}${name} = ${name} ${step ? `${step[0]} 1` : `${sign} ${value}`}`),
  },
  {
    pattern: form(String.raw`^(var|let|local|const|set|int|float|string|bool) +([$@&*]?)(\w+) *= *(.+)`),
    advise: ([, word, prefix, name, value]) =>
      rewrite(`'${word}'`, `${prefix || (/^@\w+$/.test(value) ? "@" : "$")}${name} = ${value}`),
  },
  {
    pattern: form(String.raw`(?<=(?:^|[ {(]))(${VARIABLE})(?:\.|->)(\p{L}[\w.]*)(?:\(\))?(\}?)`),
    advise([, owner, path, closer]) {
      const chain = [owner, ...path.split(".")].join(" -> ");
      const fix = closer ? `${chain}}` : `{${chain}}`;
      return ["A property is read with an arrow, and a space on each side of it.", `Write {${chain}}.`, fix];
    },
  },
  {
    pattern: form(String.raw`(?<=^|= |\{)(\p{Lu}[\w.]*)\((.*)\);?`),
    advise: ([, name, args]) =>
      rewrite(
        "round brackets or commas in a call",
        `${name} ${args.replace(/("[^"]*")|, */g, (_, text) => text ?? " ")}`.trim(),
      ),
  },
  {
    pattern: form(String.raw`(?<= )(${VARIABLE}|\d+)([-+*/%]|[<>=!]=|[<>=])(${VARIABLE}|[\d.]+)(?![^ })])`),
    advise: ([word, ...parts]) => [
      `'${word}' is read as one word.`,
      `Put a space on each side of an operator: ${parts.join(" ")}`,
      parts.join(" "),
    ],
  },
  { pattern: /;$/d, advise: () => ["A line needs no semicolon in SER.", "Leave out this sign.", ""] },
  { pattern: /(?<=\S),(?= )/d, advise: () => ["Arguments are separated by spaces alone.", "Leave out the comma.", ""] },
  {
    pattern: /(?<= )'([^']*)'(?!\w)/d,
    advise: ([, text]) => ["Single quotes do not mark text.", `Write "${short(text)}".`, `"${text}"`],
  },
  {
    pattern: /(?<= )([\d.]+) ?(?:(s)ec(?:ond)?s?|(m)in(?:ute)?s?|(h)ours?|(?<= )(ms|s|m))\b/d,
    advise([, number, ...units]) {
      const fix = number + units.join("");
      return ["A duration is a number and a letter, with no space.", `Write ${fix}.`, fix];
    },
  },
  operator("===|equals|eq", "is"),
  operator("!==|<>|~=|is not|=/=", "isnt"),
  operator("=>", ">="),
  operator("=<", "<="),
  operator("AND|And|&", "and"),
  operator("OR|Or|\\|", "or"),
  operator("\\.\\.", "+"),
];

/** The same length as the line, up to its comment. Braces in text are code, so they stay. */
function codeOf(line: string): string {
  const hidden = line.replace(/"[^"]*"/g, (text) =>
    text.replace(/\{[^{}]*\}|[^"]/g, (part) => (part.length > 1 ? part : "x")),
  );
  return hidden.replace(/ +#(?: .*)?$/, "").trimEnd();
}

export function explainForeignForms({ source, reporter }: Lowering): void {
  if (!reporter.hasOwnErrors) return;
  const lines = new Set(reporter.ownErrors.map(({ line }) => line));
  let isNestingUpset = false;
  for (const line of lines) {
    const whole = source.line(line);
    const written = whole.trimStart();
    if (written.length > LONGEST_LINE) continue;
    const code = codeOf(written);
    const offset = source.offset(line, 1) + whole.length - written.length;
    const wide = /[\uff01-\uff5e]+/.exec(code);
    if (wide) {
      reporter.withdraw((error) => error.line === line);
      reporter.report(fullWidth, { start: offset + wide.index, end: offset + wide.index + wide[0].length }, wide[0]);
    }
    if (wide || /^!?--/.test(written)) continue;
    const found = FORMS.find(({ pattern }) => pattern.test(code));
    const places = found?.pattern.exec(code)?.indices;
    if (!found || !places?.[0]) continue;

    const parts = Array.from(places, (place) => (place ? written.slice(...place) : ""));
    reporter.withdraw((error) => error.line === line);
    reporter.report(syntax, { start: offset + places[0][0], end: offset + places[0][1] }, ...found.advise(parts));
    if (found.upsetsBlocks) isNestingUpset = true;
  }
  if (isNestingUpset) reporter.withdraw(({ code }) => code === "missing-end" || code === "misplaced-keyword");
}
