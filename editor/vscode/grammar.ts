// SER's TextMate grammar and snippets, made from the declarations.
import { FLAGS } from "../../compiler/front/ser/flag-table.js";
import { KEYWORD_HELP } from "../../compiler/front/ser/keywords.js";
import { KEYWORDS, OPERATORS } from "../../grammar/ser/lexer.js";
import { OPENERS } from "../../grammar/ser/parse.js";
import type { Library } from "../../runtime/declare/library.js";

function anyWord(words: Iterable<string>): string {
  const escaped = [...words].map((word) => word.replace(/[.*+|^$]/g, "\\$&"));
  return `(?<![^\\s{(])(?:${escaped.join("|")})(?![^\\s})])`;
}

export function textMateGrammar(library: Library): object {
  const code = [{ include: "#code" }];
  const options = Object.values(FLAGS).flatMap((flag) => Object.keys(flag.options));
  return {
    scopeName: "source.ser",
    patterns: [
      { name: "comment.line.number-sign.ser", match: "^\\s*#.*" },
      {
        name: "keyword.other.flag.ser",
        match: `^\\s*(?:!--\\s+${anyWord(Object.keys(FLAGS))}|--\\s+${anyWord(new Set(options))})`,
      },
      { name: "entity.name.type.event.ser", match: anyWord(library.events.keys()) },
      ...code,
    ],
    repository: {
      code: {
        patterns: [
          { name: "constant.other.color.ser", match: "#\\h{6}(?:\\h{2})?(?![^\\s})])" },
          { name: "comment.line.number-sign.ser", match: "(?<!\\S)#.*" },
          {
            name: "string.quoted.double.ser",
            begin: '"',
            end: '"|$',
            patterns: [
              { name: "constant.character.escape.ser", match: "`.|~\\{[^}]*\\}" },
              { name: "meta.embedded.line.ser", begin: "\\{", end: "\\}|$", patterns: code },
            ],
          },
          { begin: "\\{", end: "\\}|$", patterns: code },
          {
            match: "(->)\\s+(\\w+)",
            captures: { 1: { name: "keyword.operator.ser" }, 2: { name: "variable.other.property.ser" } },
          },
          { name: "variable.other.ser", match: "[$@&*]\\w+" },
          { name: "keyword.control.ser", match: anyWord(KEYWORDS) },
          { name: "keyword.operator.ser", match: anyWord(OPERATORS) },
          { name: "support.function.ser", match: anyWord(library.methodNames("")) },
          { name: "constant.language.ser", match: anyWord(["true", "false", "_"]) },
          { name: "constant.numeric.ser", match: "(?<![^\\s{(])[+-]?[\\d.]+(?:ms|[smhd%])?(?![^\\s})])" },
        ],
      },
    },
  };
}

/** What follows the keyword in its usage is the part to type over. */
function snippet(prefix: string, usage: string, description: string, below: string[]): object {
  const rest = usage
    .slice(usage.indexOf(prefix) + prefix.length)
    .trim()
    .replace(/[$}]/g, "\\$&");
  const head = usage.slice(0, usage.indexOf(prefix) + prefix.length);
  return { prefix, description, body: [rest ? `${head} \${1:${rest}}` : head, ...below] };
}

export function snippets(): object {
  const blocks = [...KEYWORD_HELP].filter(([keyword]) => OPENERS.has(keyword));
  return Object.fromEntries([
    ...blocks.map(([keyword, [usage, summary]]) => [keyword, snippet(keyword, usage, summary, ["\t$0", "end"])]),
    ...Object.entries(FLAGS).map(([flag, { usage, summary }]) => [
      flag,
      snippet(flag, `!-- ${usage}`, summary, ["$0"]),
    ]),
  ]);
}
