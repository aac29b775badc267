import { toArray, type List } from "../../../grammar/tokens.js";
import { markHeads, type UciToken } from "../../../grammar/uci/lexer.js";
import { parseStatement } from "../../../grammar/uci/parse.js";
import type * as Tree from "../../../grammar/uci/tree.js";
import { LIMITS } from "../../../runtime/limits.js";
import { Duration } from "../../../runtime/values/value.js";
import { readDuration } from "../../../runtime/values/words.js";
import { array, constant, invalid, isFalse, read, section } from "../../build-ir.js";
import { syntax, tooDeep, tooLarge } from "../../diagnostics/syntax.js";
import { uciAfter, uciQuotes, uciVariable } from "../../diagnostics/uci-differences.js";
import type { Expression, Span, Statement } from "../../ir.js";
import { eachExpression } from "../../walk.js";
import { assignVariable, lowerAssignment } from "./assignments.js";
import { findCommand, lowerCommand } from "./commands.js";
import { lowerCondition } from "./conditions.js";
import { CONTEXT_INPUTS, operation, variableName, type Context } from "./context.js";
import { lowerCode, lowerText, lowerValue, runSpan } from "./values.js";

export function lowerTokens(tokens: readonly UciToken[], context: Context): Statement[] {
  const { reporter } = context;
  const [first] = tokens;
  if (tokens.length > LIMITS.wordsInLine) {
    reporter.report(tooLarge, context.place(first), "line");
    return [];
  }
  if (nestingOf(tokens) > LIMITS.nesting) {
    reporter.report(tooDeep, context.place(first));
    return [];
  }
  markHeads(tokens, (name) => findCommand(name, context) !== undefined);
  const parsed = parseStatement(tokens);
  if ("readings" in parsed) return [lowerStatement(parsed.readings[0], context)];
  const token: UciToken | undefined = tokens[parsed.stuckAt];
  const last = tokens[tokens.length - 1];
  const problem = token
    ? `'${token.text.slice(0, 60)}' was not expected here.`
    : `Something is missing after '${last.text.slice(0, 60)}'.`;
  reporter.report(syntax, context.place(token ?? last), problem, hintFor(tokens, token));
  return [];
}

function nestingOf(tokens: readonly UciToken[]): number {
  const isCompound = /^(if|unless|after)$/.test(tokens[0].text);
  let [keywords, open, deepest] = [0, 0, 0];
  for (const { text } of tokens) {
    if (isCompound && /^(if|unless|after)$/.test(text)) keywords++;
    if (text === "(" || text === "[") deepest = Math.max(deepest, ++open);
    if (text === ")" || text === "]") open = Math.max(0, open - 1);
  }
  return Math.max(keywords, deepest);
}

function hintFor(tokens: readonly UciToken[], stuck: UciToken | undefined): string {
  const [{ text: first }] = tokens;
  const count = (text: string): number => tokens.filter((token) => token.text === text).length;
  if (count("(") !== count(")") || count("[") !== count("]")) return "Check that each bracket is closed.";
  if (first === "if" || first === "unless")
    return "Write it like this: if {Player.Health} < 50 then Log low else Log fine";
  if (first === "after") return "Write it like this: after 5s then Log later";
  if (first === "let" || first === "var") return "Write it like this: let start = {Player.Position}";
  if (stuck?.text === "&") return "& only chains actions after 'then' or 'else'. Give each a line of its own.";
  return "A statement is a command, an assignment, a call, or starts with if, unless, let, after or action.";
}

function lowerChain(chain: List<Tree.Statement>, context: Context): Statement[] {
  return toArray(chain).map((statement) => lowerStatement(statement, context));
}

function lowerStatement(tree: Tree.Statement, context: Context): Statement {
  const span = context.place(tree.first);
  const done = (value: Expression): Statement => ({ kind: "do", span, value });
  switch (tree.kind) {
    case "command":
      return done(lowerCommand(tree.first, toArray(tree.rest), context));
    case "assign":
      return lowerAssignment(tree, context);
    case "call":
      return done(lowerCallStatement(toArray(tree.call), context));
    case "action": {
      const tokens = toArray(tree.rest);
      if (tokens[0].type === "quoted")
        context.reporter.report(uciQuotes, runSpan(tokens, context), {
          does: "quotes count as part of an action's name",
          instead: "Leave them out.",
        });
      return done(
        operation("action", [lowerText(tokens, context), read("event", span), read("item", span)], span, context),
      );
    }
    case "let": {
      const tokens = toArray(tree.value);
      if (!context.event)
        context.reporter.report(uciVariable, span, {
          does: "a custom action cannot have variables",
          instead: "Move the lines into the item's handler.",
        });
      else if (tree.first.text === "let")
        context.reporter.report(uciVariable, span, {
          does: "'let' is an unknown command",
          instead: "Write 'var'. The variable is then shared by everyone who uses the item.",
        });
      if (tokens.some(({ text }) => text === "::"))
        context.reporter.report(uciVariable, runSpan(tokens, context), {
          does: "a call's result cannot be stored",
          instead: "Use a property instead.",
        });
      return assignVariable(variableName(tree.name.text), lowerValue(tokens, context, true), span, context);
    }
    case "if": {
      const holds = lowerCondition(tree.condition, context);
      const condition = tree.first.text === "unless" ? isFalse(holds) : holds;
      return {
        kind: "if",
        span,
        condition,
        then: lowerChain(tree.then, context),
        otherwise: lowerChain(tree.otherwise, context),
      };
    }
    case "after":
      return done(lowerDelay(tree, span, context));
  }
}

function lowerCallStatement(tokens: readonly UciToken[], context: Context): Expression {
  const value = lowerCode(tokens, context);
  const isIdle = value.type !== "never" && value.kind !== "call" && !(value.kind === "member" && value.args);
  if (isIdle)
    context.reporter.report(
      syntax,
      value.span,
      "This reads a value and does nothing with it.",
      "Assign to it, or call a method: Player::Kill()",
    );
  return value;
}

function lowerDuration(token: UciToken, context: Context): Expression {
  const span = context.place(token);
  const ms = /^[\d.]+(ms|s|m)?$/i.test(token.text)
    ? readDuration(token.text.toLowerCase().replace(/(?<=\d)$/, "s"))
    : undefined;
  if (ms !== undefined) return constant(new Duration(ms), span);
  context.reporter.report(
    syntax,
    span,
    `'${token.text.slice(0, 60)}' is not a duration.`,
    "Write a number with ms, s or m after it, as in 250ms.",
  );
  return invalid(span);
}

/** The delayed statements become a section that waits first. It gets copies of the variables that they use. */
function lowerDelay(
  { duration, hasThen, body }: Extract<Tree.Statement, { kind: "after" }>,
  span: Span,
  context: Context,
): Expression {
  if (!hasThen)
    context.reporter.report(uciAfter, span, {
      does: "an 'after' without 'then' is dropped",
      instead: `Write: after ${duration.text} then …`,
    });
  const wait: Statement = { kind: "wait", span, value: lowerDuration(duration, context) };
  const statements = [wait, ...lowerChain(body, { ...context, variables: new Map(context.variables) })];
  const used = new Set<string>();
  eachExpression(statements, (node) => {
    if (node.kind === "read") used.add(node.variable.name);
  });
  const known = [...CONTEXT_INPUTS, ...[...context.variables].map(([name, type]) => ({ name, type, optional: false }))];
  const inputs = known.filter(({ name }) => used.has(name));
  const name = `${context.owner} (after, line ${context.source.position(span.start).line})`;
  const delayed = section({ name, span, trigger: { kind: "callback", parameters: [] }, inputs, takesAnyInput: false });
  delayed.body = statements;
  context.sections.push(delayed);
  const copies = inputs.map((input) => array([constant(input.name, span), read(input.name, span)], span));
  return operation(
    "after",
    [{ kind: "section", span, type: "any", section: delayed }, array(copies, span)],
    span,
    context,
  );
}
