import type * as Tree from "../../../grammar/ser/tree.js";
import { spanOf, type Token } from "../../../grammar/tokens.js";
import { LIMITS } from "../../../runtime/limits.js";
import { readLiteral, readNumber } from "../../../runtime/values/words.js";
import { call, constant, invalid, read, text } from "../../build-ir.js";
import { earlierName } from "../../diagnostics/ser-refusals.js";
import {
  badLiteral,
  bareWord,
  curlyQuotes,
  decimalComma,
  longNumber,
  needsBraces,
  syntax,
  tooDeep,
} from "../../diagnostics/syntax.js";
import type { Expression } from "../../ir.js";
import { lowerCall } from "./calls.js";
import { lacks } from "./earlier-names.js";
import { lowerOperators } from "./operators.js";
import type { Place } from "./script-lowerer.js";

/** What stands after `=` or `return`, or inside braces. */
export function lowerValue(value: Tree.Value, place: Place): Expression {
  if (value.kind !== "operation") return lowerCall(value, place);
  const { operands } = value;
  if (operands.length > 1 || operands[0].prefix) return lowerCondition(value, place);
  return lowerSteps(lowerAtom(operands[0].atom, place), operands[0].steps, place);
}

/** Values and operators, as in a condition or parentheses. */
export function lowerCondition(operation: Tree.Operation, place: Place): Expression {
  return lowerOperators(operation, place, (operand) => {
    const { atom, steps } = operand;
    if (steps.length === 0) return lowerAtom(atom, place);
    if (steps[0].arrow)
      place.reporter.report(needsBraces, operand, place.source.text.slice(operand.start, operand.end), true);
    else reportStrayWord(steps[0].name, place);
    return invalid(operand);
  });
}

function reportStrayWord(word: Token, { reporter }: Place): void {
  const hint = /^[-+*/%<>=]/.test(word.text)
    ? "Put a space on each side of an operator."
    : "Put an operator such as 'is' or '+' between two values.";
  reporter.report(syntax, word, `'${word.text}' is not an operator.`, hint);
}

export function lowerSteps(start: Expression, steps: readonly Tree.Step[], place: Place): Expression {
  if (steps.length > LIMITS.nesting) {
    place.reporter.report(tooDeep, steps[LIMITS.nesting].name);
    return invalid(start.span);
  }
  if (steps.length === 0) return start;
  const first = steps[0];
  if (!first.arrow) {
    if (start.kind === "constant" || !/^\p{L}/u.test(first.name.text)) {
      reportStrayWord(first.name, place);
      return invalid(start.span);
    }
    place.reporter.report(
      earlierName,
      first.name,
      lacks("properties without an arrow", `-> ${first.name.text}`, `-> ${first.name.text}`),
    );
  }
  return steps.reduce<Expression>(
    (target, { name }) => ({
      kind: "member",
      span: spanOf(start.span, name),
      type: "any",
      space: "ser",
      target,
      name: name.text,
      nameSpan: name,
      isReflected: true,
    }),
    start,
  );
}

export function lowerVariable(token: Tree.Variable | Token, { library }: Place): Expression {
  return library.methods.has(token.text) ? call(library, token.text, [], token) : read(token.text, token);
}

/** Lowers one value. An unquoted word is reported, since it is not a value. */
export function lowerAtom(atom: Tree.Argument, place: Place): Expression {
  switch (atom.kind) {
    case "variable":
      return lowerVariable(atom, place);
    case "text":
      return text(
        atom.parts.map((part) =>
          typeof part === "string"
            ? constant(part.replaceAll("<br>", "\n"), atom)
            : soft(lowerValue(part.inner, place)),
        ),
        atom,
      );
    case "braces":
      return lowerValue(atom.inner, place);
    case "parens":
      return lowerCondition(atom.inner as Tree.Operation, place);
    case "literal": {
      const literal = lowerLiteral(atom, place, false);
      if (!literal) place.reporter.report(badLiteral, atom, atom.text);
      return literal ?? invalid(atom);
    }
    case "word":
      if (!reportCurlyQuote(atom, place)) place.reporter.report(bareWord, atom, atom.text);
      return invalid(atom);
  }
}

export function soft(value: Expression): Expression {
  return { kind: "soft", span: value.span, type: "text", value };
}

export function reportCurlyQuote(
  { text: word, start }: Pick<Token, "text" | "start">,
  { reporter }: Pick<Place, "reporter">,
): boolean {
  const isCurly = word >= "«" && /^[“”„«‘’]/.test(word);
  if (isCurly) reporter.report(curlyQuotes, { start, end: start + 1 });
  return isCurly;
}

/** A word such as `2nd` only starts like a literal, and gives `undefined`. As text, a long number keeps its digits and needs no warning. */
export function lowerLiteral(word: Tree.Literal, { reporter }: Place, asText: boolean): Expression | undefined {
  const value = readLiteral(word.text);
  if (value === undefined) return undefined;
  // What follows is about commas and long numbers.
  const number = word.text.length > 15 || word.text.includes(",") ? readNumber(word.text) : undefined;
  if (number && word.text.includes(",")) {
    reporter.report(decimalComma, word, word.text, /^[+-]?\d{1,3}(,\d{3})+(?![\d,])/.test(word.text));
  }
  if (number?.exact === false) {
    if (asText) return constant(word.text, word);
    reporter.report(longNumber, word, word.text, typeof value === "string");
  }
  return constant(value, word);
}
