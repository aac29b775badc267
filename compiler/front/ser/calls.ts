import { KEYWORDS } from "../../../grammar/ser/lexer.js";
import type * as Tree from "../../../grammar/ser/tree.js";
import type { GameEvent } from "../../../runtime/declare/event.js";
import type { Param } from "../../../runtime/declare/param.js";
import { plural } from "../../../runtime/values/show.js";
import { array, call, constant, exists, invalid, variable } from "../../build-ir.js";
import { paramAt } from "../../check/signature.js";
import { argumentCount, argumentKind, unknownMethod } from "../../diagnostics/names.js";
import { earlierName } from "../../diagnostics/ser-refusals.js";
import { badLiteral, bareWord, syntax } from "../../diagnostics/syntax.js";
import { commonProperties, methodCandidates } from "../../hints/candidates.js";
import { meant } from "../../hints/search.js";
import { LACKING } from "../../hints/vocabulary.js";
import type { Expression, Statement } from "../../ir.js";
import { lacks } from "./earlier-names.js";
import { lowerAtom, lowerLiteral, lowerVariable, reportCurlyQuote, soft } from "./expressions.js";
import type { Place } from "./script-lowerer.js";

/** A method that edits a collection variable gives back its new value, which is stored here. */
export function lowerCallStatement(tree: Tree.Call, place: Place): Statement {
  const value = lowerCall(tree, place, true);
  const first = tree.args.at(0);
  if (value.kind === "call" && value.method?.params[0]?.form === "rebound" && first?.kind === "variable") {
    return { kind: "assign", span: tree, scope: "existing", variable: variable(first.text, first), value };
  }
  return { kind: "do", span: tree, value };
}

export function lowerCall(tree: Tree.Call, place: Place, isStatement = false): Expression {
  if (tree.kind === "run") return lowerRun(tree, place);
  const { name, args } = tree;
  const { library, reporter } = place;
  const method = name.text.includes(":") || name.text.includes("@") ? undefined : library.method(name.text);
  if (!method) return lowerUnknown(tree, place, isStatement);
  if (method.name !== name.text) reporter.report(earlierName, name, lacks(name.text, method.name, method.name));
  else if (method.portable) reporter.report(earlierName, name, lacks(name.text, method.portable));
  const { readsVariables } = method;
  if (
    readsVariables &&
    (readsVariables === true || args[0]?.kind !== "word" || args[0].text.toLowerCase() === readsVariables)
  )
    place.section.byName = true;
  if (method.name === "VarExists" && args.length === 1 && args[0].kind === "variable")
    return { ...exists(args[0].text, args[0]), span: tree };
  if (method.params[0]?.form === "rebound" && !isStatement) {
    reporter.report(
      syntax,
      name,
      `${name.text} changes its variable and gives no result.`,
      "Put it on a line of its own.",
    );
  }
  // What follows a curly quote was meant as one text, so its words would only give further errors.
  if (args.some((each) => each.kind === "word" && reportCurlyQuote(each, place))) return invalid(tree);
  const lowered = args.map((each, index) => {
    const param = paramAt(method.params, index);
    if (param?.form !== "callback" || isBlank(each)) return lowerArgument(each, param, name.text, place);
    // A handler gets the variables of the event that is named before it.
    const event = param.callbackPrefixes?.length ? undefined : library.event(spelling(args[0]));
    return lowerCallback(each, param, name.text, event, place);
  });
  return call(library, name.text, lowered, tree, name);
}

const isBlank = (argument: Tree.Argument): boolean => argument.kind === "word" && argument.text === "_";

/** The text of an argument that is a plain word or has no braces in its quotes. */
export function spelling(argument: Tree.Argument | undefined): string {
  if (argument?.kind === "text")
    return argument.parts.every((part) => typeof part === "string") ? argument.parts.join("") : "";
  return argument && "text" in argument ? argument.text : "";
}

function lowerUnknown(tree: Tree.Call, place: Place, isStatement: boolean): Expression {
  const { name, args } = tree;
  const { library, reporter } = place;
  const misspacing = spacingHint(name.text);
  if (reportCurlyQuote(name, place)) return invalid(tree);
  if (misspacing) reporter.report(syntax, name, `'${name.text}' is read as one word.`, misspacing);
  else if (spelling(args[0]) === "=") {
    reporter.report(
      syntax,
      name,
      `'${name.text}' is not a variable.`,
      `A variable starts with $, @, * or &: $${name.text}.`,
      `$${name.text}`,
    );
  } else if (!reporter.isFull) {
    const isAlone = !isStatement && args.length === 0;
    const isProperty = isAlone && library.membersNamed("ser", name.text).some((found) => found.name === name.text);
    const advice = isProperty
      ? `A variable is $${name.text}, and a property is as in @player -> ${name.text}.`
      : LACKING.find(([guess]) => guess.test(name.text))?.[1];
    const candidates = [...methodCandidates(library, ""), ...(isStatement ? KEYWORDS : commonProperties(library))];
    const asText = isAlone ? `If it is text, put it in quotes: "${name.text}".` : undefined;
    reporter.report(unknownMethod, name, name.text, advice ? [] : meant(name.text, candidates), advice ?? asText);
  } else reporter.report(unknownMethod, name, name.text, []);
  const inner = args.flatMap((each) => (each.kind === "word" || each.kind === "literal" ? [] : lowerAtom(each, place)));
  return { kind: "call", span: tree, type: "any", name: name.text, nameSpan: name, args: inner };
}

/** For a word such as `$a+1` or `@p->name`. */
export function spacingHint(word: string): string | undefined {
  if (/^[$@&*][\p{L}\p{N}_]+[-+*/%=<>!]/u.test(word)) return "Put a space on each side of an operator or arrow.";
  if (/^!?--\S/.test(word)) return "Put a space after the dashes.";
  return /^[$@&*]./.test(word) ? "A variable's name has only letters, digits and _." : undefined;
}

function lowerArgument(argument: Tree.Argument, param: Param | undefined, method: string, place: Place): Expression {
  const span = argument;
  if (isBlank(argument)) return { kind: "omitted", span, type: "none" };
  const today = param?.renamed?.(spelling(argument));
  if (today) place.reporter.report(earlierName, span, lacks(spelling(argument), today, today));
  if (param?.form === "variable" || param?.form === "rebound") {
    if (argument.kind !== "variable") {
      place.reporter.report(argumentKind, span, method, param, "not one");
      return invalid(span);
    }
    const value = lowerVariable(argument, place);
    return param.form === "rebound" ? value : array([constant(argument.text, span), value], span);
  }
  if (argument.kind === "word") return lowerWord(argument, param, place);
  const asText = param?.form === "text";
  if (argument.kind === "literal") {
    const literal = lowerLiteral(argument, place, asText);
    if (literal) return literal;
    // A word such as 2nd is fine as text. Anywhere else, a number or a duration was meant.
    if (asText || !/^[+-]?[\d.]+(?:[a-z][a-z\d]*)$/i.test(argument.text)) return lowerWord(argument, param, place);
    place.reporter.report(badLiteral, span, argument.text);
    return invalid(span);
  }
  const value = lowerAtom(argument, place);
  return asText && argument.kind !== "text" ? soft(value) : value;
}

function lowerWord(word: Tree.Word | Tree.Literal, param: Param | undefined, place: Place): Expression {
  if (reportCurlyQuote(word, place)) return invalid(word);
  if (param?.wildcard && (word.text === "*" || word.text.toLowerCase() === "all")) {
    return param.accepts.includes("players")
      ? call(place.library, "@all", [], word)
      : { kind: "wildcard", span: word, type: "any" };
  }
  const takesValues = param?.accepts.some((type) => type === "any" || type === "literal");
  if (takesValues && param?.form !== "text" && !param?.choices) {
    place.reporter.report(bareWord, word, word.text);
    return invalid(word);
  }
  return constant(word.text, word, true);
}

function lowerCallback(
  argument: Tree.Argument,
  param: Param,
  method: string,
  event: GameEvent | undefined,
  place: Place,
): Expression {
  const definition = place.script.definition({ text: spelling(argument), start: argument.start, end: argument.end });
  if (!definition) return invalid(argument);
  const prefixes = param.callbackPrefixes ?? [];
  if (definition.clause.bound.map(({ text }) => text[0]).join() !== prefixes.join()) {
    const usage = [
      "func",
      definition.name.text,
      ...(prefixes.length > 0 ? ["with", ...prefixes.map((each) => `${each}name`)] : []),
    ];
    const problem = `${method} calls this function with ${plural(prefixes.length, "argument")}, and its 'with' does not match.`;
    place.reporter.report(argumentCount, argument, problem, usage.join(" "));
  }
  return { kind: "section", span: argument, type: "any", section: place.script.callback(definition, event) };
}

function lowerRun(tree: Tree.Call, place: Place): Expression {
  const func = place.script.function(tree.name, place.section);
  const args = tree.args.map((each) => lowerAtom(each, place));
  if (func) return { kind: "invoke", span: tree, type: "any", func, args };
  return { kind: "call", span: tree, type: "any", name: tree.name.text, nameSpan: tree.name, args };
}
