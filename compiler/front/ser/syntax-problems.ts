// Turns the place where the parser got stuck into advice.
import type { SyntaxProblem } from "../../../grammar/ser/parse.js";
import type { Token } from "../../../grammar/tokens.js";
import { short } from "../../diagnostics/diagnostic.js";
import * as catalogue from "../../diagnostics/syntax.js";
import type { Lowering } from "../front-end.js";
import { spacingHint } from "./calls.js";
import { reportCurlyQuote } from "./expressions.js";
import { KEYWORD_HELP } from "./keywords.js";

export function reportSyntax(problem: SyntaxProblem, lowering: Lowering): void {
  const { reporter } = lowering;
  switch (problem.problem) {
    case "unclosed":
      return reporter.report(catalogue.unclosed, problem.token, problem.token.text);
    case "too-deep":
    case "blocks-too-deep":
      return reporter.report(catalogue.tooDeep, problem.token);
    case "too-long":
      return reporter.report(catalogue.tooLarge, problem.token, "line");
    case "no-end":
      return reporter.report(catalogue.missingEnd, problem.token, problem.token.text);
    case "stray":
      return reporter.report(catalogue.misplacedKeyword, problem.token, problem.token.text);
    case "before-flag":
    case "option-without-flag":
      return reporter.report(catalogue.misplacedFlag, problem.span, problem.problem === "option-without-flag");
    case "unexpected":
      return reportUnexpected(problem.tokens, problem.stuckAt, lowering);
  }
}

function usageHint([first]: readonly Token[]): string {
  const [usage] = KEYWORD_HELP.get(first.text) ?? [];
  if (usage) return `Write it like this: ${usage}`;
  if (first.type === "variable") return `To give it a value, write: ${first.text} = …`;
  return first.type === "name"
    ? "Check the brackets in this line."
    : "A line starts with a method, a keyword, a variable or a flag.";
}

function reportUnexpected(tokens: readonly Token[], stuckAt: number, lowering: Lowering): void {
  const { reporter, library } = lowering;
  const say = (token: Token, problem: string, hint: string, fix?: string): void =>
    reporter.report(catalogue.syntax, token, problem, hint, fix);
  const [first] = tokens;
  const previous: Token | undefined = tokens[stuckAt - 1];
  const token: Token | undefined = tokens[stuckAt];

  const misspaced = [previous, token].find(
    (each) => each?.type === "name" && /^[-+*/%=<>]=?\S|^[+*/%-]=$/.test(each.text),
  );
  if (misspaced)
    return say(
      misspaced,
      `'${short(misspaced.text)}' is read as one word.`,
      "Put a space on each side of an operator or arrow.",
    );
  if (!token) {
    const hint =
      previous.text === "return"
        ? "To end the script, write 'stop'. To leave a function without a result, write 'break'."
        : usageHint(tokens);
    return say(previous, `Something is missing after '${short(previous.text)}'.`, hint);
  }
  if (token.text === "not" || /^!(?!=|--)/.test(token.text) || previous?.text === "!") {
    return reporter.report(catalogue.illegalNot, previous?.text === "!" ? previous : token, true);
  }
  if (reportCurlyQuote(token, lowering)) return;
  const wantsValue =
    previous &&
    (["operator", "lparen"].includes(previous.type) ||
      ["if", "elif", "while", "wait_until", "not"].includes(previous.text));
  if (wantsValue && (token.text === "run" || library.method(token.text)))
    return reporter.report(catalogue.needsBraces, token, token.text, false);
  if (token.type === "name" && spacingHint(token.text))
    return say(token, `'${short(token.text)}' is read as one word.`, spacingHint(token.text) as string);
  if (wantsValue && token.type === "name") return reporter.report(catalogue.bareWord, token, token.text);
  if (["repeat", "over", "chance", "wait"].includes(first.text) && ["operator", "arrow"].includes(token.type)) {
    return say(
      token,
      `'${first.text}' takes one value.`,
      token.type === "arrow"
        ? "Put a property in braces: {@player -> inventory}."
        : "Put a calculation in parentheses: ($a + 1).",
    );
  }
  if (previous?.type === "lbrace" && token.type === "rbrace")
    return say(token, "These braces are empty.", "To show braces in text, write ~{}.");
  const isValue = ["literal", "variable", "quote", "lbrace", "lparen"].includes(token.type);
  const followsValue = previous && ["literal", "variable", "unquote", "rbrace", "rparen"].includes(previous.type);
  const lacksOperator =
    isValue && followsValue && (stuckAt > 2 || ["if", "elif", "while", "wait_until", "return"].includes(first.text));
  const hint = /^[+-]\d/.test(token.text)
    ? "Put a space after the sign, or it is part of the number."
    : "Put an operator such as 'is' or '+' between two values.";
  say(token, `'${short(token.text)}' was not expected here.`, lacksOperator ? hint : usageHint(tokens));
}
