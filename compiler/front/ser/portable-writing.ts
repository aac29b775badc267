// The differences from the real plugin that lie in how a line is written, not in what it does.
import { lexLine } from "../../../grammar/ser/lexer.js";
import type { Token } from "../../../grammar/tokens.js";
import { LIMITS } from "../../../runtime/limits.js";
import { readLiteral } from "../../../runtime/values/words.js";
import type { Differs } from "./portability.js";

const OPENERS = new Set(["quote", "lbrace", "lparen"]);
const CLOSERS = new Set(["unquote", "rbrace", "rparen"]);

/** The token after the value that starts at `index`. */
function afterValue(tokens: readonly Token[], index: number): Token | undefined {
  let [depth, at] = [0, index];
  do depth += Number(OPENERS.has(tokens[at]?.type)) - Number(CLOSERS.has(tokens[at]?.type));
  while (++at < tokens.length && depth > 0);
  return tokens[at];
}

function lintComment(comment: string, start: number, differs: Differs): void {
  const span = { start, end: start + comment.length };
  // The plugin cuts a comment into words like any other line.
  const { tokens, problem } = lexLine(`x ${comment.replaceAll("#", "x")}`, 0, LIMITS);
  const oddWord = tokens.find(
    ({ type, text }) => type === "literal" && /^[\d.]+[a-z]+$/i.test(text) && readLiteral(text) === undefined,
  );
  if (problem || oddWord) {
    differs(
      span,
      `a comment with ${oddWord ? `a word like ${oddWord.text}` : "an unclosed quote or bracket"} is a compile error`,
      "Reword the comment.",
    );
  } else if (/^#([0-9a-f]{6}|[0-9a-f]{8})(\s|$)/i.test(comment))
    differs(span, "this is a colour, not a comment", "Put a space after the #.");
}

export function lintWriting(source: string, differs: Differs): void {
  for (const { 0: line, index: offset } of source.matchAll(/[^\r\n]+/g)) {
    const { tokens } = lexLine(line, offset, LIMITS);
    const rest = line.slice((tokens.at(-1)?.end ?? offset) - offset);
    const commentAt = offset + line.length - rest.trimStart().length;
    if (rest.trim() !== "" && tokens[0]?.type.endsWith("Marker")) {
      differs(
        { start: commentAt, end: offset + line.length },
        "a comment on a flag line counts as more arguments",
        "Put it on a line of its own.",
      );
    } else if (rest.trim() !== "") lintComment(rest.trim(), commentAt, differs);

    tokens.forEach((token, index) => {
      const startsValue =
        token.type === "lbrace" ||
        (token.text === "return" && index === 0) ||
        (token.text === "=" &&
          index <= 2 &&
          tokens[0].type !== "name" &&
          !/^(if|elif|while|wait_until)$/.test(tokens[0].text));
      const second = startsValue && tokens[index + 1]?.type !== "name" ? afterValue(tokens, index + 1) : undefined;
      if (second?.type === "operator" && /^[a-z]/.test(second.text))
        differs(
          second,
          `'${second.text}' cannot be the first operator of a value`,
          "Put the whole value in parentheses.",
        );
      if (startsValue && tokens[index + 1]?.text === "-")
        differs(
          tokens[index + 1],
          "a value cannot start with a minus on its own",
          "Put the whole value in parentheses.",
        );
    });
  }
}
