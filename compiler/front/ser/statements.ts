import type * as Tree from "../../../grammar/ser/tree.js";
import { fitted, type Token } from "../../../grammar/tokens.js";
import { noteCompiling } from "../../../runtime/memory.js";
import { call, constant, invalid, isFalse, read, variable } from "../../build-ir.js";
import { readOnly } from "../../diagnostics/names.js";
import { earlierName } from "../../diagnostics/ser-refusals.js";
import { idleKeyword, misplacedKeyword, syntax } from "../../diagnostics/syntax.js";
import type { Binding, Expression, Span, Statement } from "../../ir.js";
import { lowerCallStatement } from "./calls.js";
import { lacks } from "./earlier-names.js";
import { lowerAtom, lowerCondition, lowerSteps, lowerValue, lowerVariable } from "./expressions.js";
import type { Place } from "./script-lowerer.js";

export function lowerBlock(block: readonly Tree.Statement[], place: Place): Statement[] {
  const statements: Statement[] = [];
  for (let index = 0; index < block.length; index++) {
    const lowered = lowerStatement(block[index], place);
    if (Array.isArray(lowered)) lowered.forEach((each) => statements.push(each));
    else statements.push(lowered);
    noteCompiling(block[index].end - block[index].start);
  }
  return fitted(statements);
}

function lowerStatement(line: Tree.Statement, place: Place): Statement | Statement[] {
  const span: Span = line;
  switch (line.kind) {
    case "do":
      return lowerCallStatement(line.call, place);
    case "assign": {
      const scope = line.scope === undefined ? "local" : line.scope.text === "global" ? "global" : "block";
      if (scope === "block" && !place.inBlock) place.reporter.report(misplacedKeyword, line.scope as Token, "ephm");
      return {
        kind: "assign",
        span,
        scope,
        variable: variable(line.variable.text, line.variable),
        value: lowerValue(line.value, place),
      };
    }
    case "set":
      return lowerSet(line, place);
    case "delete":
      return { kind: "delete", span, variable: variable(line.variable.text, line.variable) };
    case "wait":
    case "wait_until":
      if (line.earlier)
        place.reporter.report(earlierName, line.earlier, lacks(line.earlier.text, line.kind, line.kind));
      return line.kind === "wait"
        ? { kind: "wait", span, value: lowerAtom(line.value, place) }
        : { kind: "waitUntil", span, condition: lowerCondition(line.value, place) };
    case "stop":
      return { kind: "stop", span };
    case "return": {
      const value = lowerValue(line.value, place);
      return place.inFunction ? { kind: "return", span, value } : [...idle(line, place), { kind: "do", span, value }];
    }
    case "break":
    case "continue":
      if (place.inLoop) return { kind: line.kind, span };
      return line.kind === "break" && place.inFunction ? { kind: "return", span } : idle(line, place);
    case "block":
      return lowerBlockStatement(line, place.inBlock ? place : inside(place, false));
    case "broken": {
      // The variable of a broken assignment still counts as set.
      const at = line.tokens.findIndex(({ text }) => text === "=");
      const target = at > 0 && at <= 2 && line.tokens[at - 1].type === "variable" ? line.tokens[at - 1] : undefined;
      const scope = line.tokens[0].text === "global" ? "global" : "local";
      const value = invalid(span);
      return target
        ? { kind: "assign", span, scope, variable: variable(target.text, target), value }
        : { kind: "do", span, value };
    }
  }
}

function inside(place: Place, inLoop: boolean): Place {
  const { source, name, library, reporter, script, section, inFunction } = place;
  return { source, name, library, reporter, script, section, inLoop, inFunction, inBlock: true };
}

function idle(line: Tree.SimpleLine, { reporter }: Place): never[] {
  reporter.report(idleKeyword, { start: line.start, end: line.start + line.kind.length }, line.kind);
  return [];
}

function lowerSet(line: Extract<Tree.SimpleLine, { kind: "set" }>, place: Place): Statement {
  const access = lowerSteps(lowerVariable(line.variable, place), line.steps, place);
  const assigned = lowerValue(line.value, place);
  if (access.kind !== "member") return { kind: "do", span: line, value: access };
  if (!line.variable.text.startsWith("*")) {
    const hint =
      "Only a chain that starts at a * variable can be set. Change a player with a method, such as SetHealth.";
    place.reporter.report(readOnly, access.nameSpan, access.name, hint);
  }
  return { kind: "do", span: line, value: { ...access, assigned } };
}

function bind(tokens: readonly Token[], most: number, usage: string, { reporter }: Place): (Binding | undefined)[] {
  if (tokens.length > most)
    reporter.report(syntax, tokens[most], "There are too many variables after 'with'.", `Write it as: ${usage}`);
  return tokens.slice(0, most).map((token) => variable(token.text, token));
}

function lowerBlockStatement({ clauses }: Tree.Block, place: Place): Statement | Statement[] {
  const { header, bound, body } = clauses[0];
  const span: Span = header;
  const keyword = header.kind === "broken" ? header.tokens[0].text : header.kind;
  if (keyword === "func") return [];
  if (keyword === "if" || keyword === "chance") return lowerBranches(clauses, place);
  if (keyword === "attempt") {
    const second = clauses.at(1);
    const caught = bind(second?.bound ?? [], 3, "on_error with $message $type $trace", place) as Binding[];
    return {
      kind: "attempt",
      span,
      body: lowerBlock(body, place),
      caught,
      handler: lowerBlock(second?.body ?? [], place),
    };
  }
  const form = keyword as "repeat" | "while" | "forever" | "over";
  const isOver = form === "over";
  const variables = bind(
    bound,
    isOver ? 2 : 1,
    isOver ? "over @all with @player $number" : `${form} … with $number`,
    place,
  );
  return {
    kind: "loop",
    span,
    form,
    subject: subjectOf(header, place),
    item: isOver ? variables[0] : undefined,
    counter: variables[isOver ? 1 : 0],
    body: lowerBlock(body, inside(place, true)),
  };
}

function subjectOf(header: Tree.Clause["header"], place: Place): Expression | undefined {
  if (header.kind === "broken") return invalid(header);
  if (header.kind === "func" || !header.value) return undefined;
  if (header.value.kind === "operation") return lowerCondition(header.value, place);
  const value = lowerAtom(header.value, place);
  return header.kind === "chance" ? call(place.library, "Chance", [value], header) : value;
}

/** Each `elif` nests one level deeper in the IR, so a longer chain is cut into groups that a flag joins. */
const BRANCHES_IN_GROUP = 40;

function lowerBranches(clauses: readonly Tree.Clause[], place: Place): Statement[] {
  const chain = (group: readonly Tree.Clause[], whenTaken?: (span: Span) => Statement[]): Statement[] =>
    group
      .map(({ header, body }) => ({
        header,
        condition: subjectOf(header, place),
        then: whenTaken ? [...whenTaken(header), ...lowerBlock(body, place)] : lowerBlock(body, place),
      }))
      .reduceRight<Statement[]>(
        (otherwise, { header, condition, then }) =>
          condition ? [{ kind: "if", span: header, condition, then, otherwise }] : then,
        [],
      );
  if (clauses.length <= BRANCHES_IN_GROUP) return chain(clauses);

  const span = clauses[0].header;
  const flag = `taken${span.start}`;
  const setFlag = (scope: "block" | "local", value: boolean, at: Span): Statement[] => [
    { kind: "assign", span: at, isImplied: true, scope, variable: variable(flag, at), value: constant(value, at) },
  ];
  const statements = setFlag("block", false, span);
  for (let from = 0; from < clauses.length; from += BRANCHES_IN_GROUP) {
    const then = chain(clauses.slice(from, from + BRANCHES_IN_GROUP), (at) => setFlag("local", true, at));
    statements.push({ kind: "if", span, condition: isFalse(read(flag, span)), then, otherwise: [], isImplied: true });
  }
  return statements;
}
