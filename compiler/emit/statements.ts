import { mayBeLocal } from "../analyse/scopes.js";
import { mayBeGlobal } from "../build-ir.js";
import type { Binding, Expression, Span, Statement, StatementOf } from "../ir.js";
import { isInert } from "../optimise/inline.js";
import { expressionOf } from "../walk.js";
import { emitExpression } from "./expressions.js";
import type { Frame } from "./frame.js";
import { Statements } from "./generate.js";
import { assign, block, callOf, declare, field, id, literal, statement, t, when } from "./js.js";
import { emitLoop } from "./loops.js";

export function emitBlock(statements: readonly Statement[], frame: Frame): t.Statement[] {
  const body = new Statements(frame.module.printer);
  for (const each of statements) {
    frame.releaseTemps();
    const isCovered = frame.module.coverage && !each.isImplied;
    const cover = isCovered ? [statement(callOf(frame.module.support("cover"), frame.module.place(each.span)))] : [];
    body.add([...cover, ...emitStatement(each, frame)].map((node) => frame.module.located(node, each.span)));
  }
  return restoring(
    statements.flatMap((each) => (each.kind === "assign" && each.scope === "block" ? each.variable : [])),
    body.all,
    frame,
  );
}

/** Gives the slots that these bindings borrow their earlier values back, however the body ends. */
export function restoring(bindings: readonly Binding[], body: t.Statement[], frame: Frame): t.Statement[] {
  const borrowed = [...new Set(bindings.map(({ slot }) => slot).filter(({ isBlock }) => !isBlock))];
  if (borrowed.length === 0) return body;
  const saved = borrowed.map(({ name }) => frame.module.fresh(`${name}_outer`));
  const restore = borrowed.map((slot, index) => statement(assign(frame.slot(slot), id(saved[index]))));
  return [
    declare(
      "const",
      borrowed.map((slot, index) => [id(saved[index]), frame.slot(slot)]),
    ),
    t.tryStatement(block(body), null, block(restore)),
  ];
}

export function bind({ slot, name, span }: Binding, value: t.Expression, frame: Frame): t.Statement {
  const target = frame.module.named(frame.slot(slot), name, span);
  return slot.isBlock ? declare("let", [[target, value]]) : statement(assign(target, value));
}

/** Refuses to create a local that has the name of a global. */
export function claims(bindings: readonly Binding[], { module }: Frame, place?: Span): t.Statement[] {
  return bindings
    .filter(({ name }) => mayBeGlobal(name))
    .map(({ name }) =>
      statement(callOf(module.support("claim"), module.cell(name), ...(place ? [module.place(place)] : []))),
    );
}

/** For a condition that is evaluated again after other statements have run. */
export function relocated(condition: Expression, span: Span, frame: Frame): t.Expression {
  const test = emitExpression(condition, frame, span, true);
  return isInert(condition) ? test : t.sequenceExpression([frame.moveTo(span), test]);
}

/** `(a = 1, b = 2, a + b)` reads better as two statements and a value. */
function unsequenced(value: t.Expression): [t.Statement[], t.Expression] {
  if (value.type !== "SequenceExpression") return [[], value];
  const [steps, result] = unsequenced(value.expressions[value.expressions.length - 1]);
  return [[...value.expressions.slice(0, -1).map((each) => statement(each)), ...steps], result];
}

function emitStatement(node: Statement, frame: Frame): t.Statement[] {
  const { span } = node;
  const root = expressionOf(node);
  const value = (): t.Expression =>
    emitExpression(root as Expression, frame, span, node.kind === "assign" && node.scope === "global");
  const located = (body: t.Statement[], mayFail = !isInert(root as Expression)): t.Statement[] =>
    mayFail ? [statement(frame.moveTo(span)), ...body] : body;

  switch (node.kind) {
    case "do":
      return located([statement(value())]);
    case "assign": {
      const mayFail = node.scope === "global" || !isInert(node.value);
      const isNew = node.scope !== "existing" && node.scope !== "global" && !node.variable.isSet;
      const checks = isNew ? claims([node.variable], frame, mayFail ? undefined : span) : [];
      const [steps, result] = unsequenced(value());
      return located([...checks, ...steps, ...emitAssign(node, result, frame)], mayFail);
    }
    case "delete": {
      const { slot, name } = node.variable;
      const local = mayBeLocal(slot, frame.section) ? [statement(assign(frame.slot(slot), literal(undefined)))] : [];
      return [...local, statement(callOf(frame.module.support("forget"), frame.module.cell(name)))];
    }
    case "if": {
      const [steps, test] = unsequenced(value());
      return located([...steps, emitIf(node, test, frame)]);
    }
    case "loop":
      return emitLoop(node, frame);
    case "break":
      return [t.breakStatement()];
    case "continue":
      return [t.continueStatement()];
    case "stop":
      return [frame.kind === "section" ? t.returnStatement() : t.throwStatement(frame.module.support("STOP"))];
    case "return":
      return root ? located([t.returnStatement(value())]) : [t.returnStatement()];
    case "wait":
      return located([statement(t.yieldExpression(value()))], true);
    case "waitUntil":
      return located(
        [
          t.whileStatement(
            t.unaryExpression("!", emitExpression(node.condition, frame, span, true)),
            statement(t.yieldExpression(literal(0))),
          ),
        ],
        true,
      );
    case "attempt":
      return [emitAttempt(node, frame)];
  }
}

function emitAssign({ scope, variable }: StatementOf<"assign">, value: t.Expression, frame: Frame): t.Statement[] {
  const { slot, name, isSet } = variable;
  if (scope === "block") return [bind(variable, value, frame)];
  if (scope === "local" || (scope === "existing" && isSet)) {
    return [statement(assign(frame.module.named(frame.slot(slot), name, variable.span), value))];
  }
  const toGlobal = (result: t.Expression): t.ExpressionStatement =>
    statement(assign(field(frame.module.cell(name), "value"), result));
  if (!mayBeLocal(slot, frame.section)) return [toGlobal(value)];
  const isLocal = t.binaryExpression("!==", frame.slot(slot), literal(undefined));
  if (scope === "global")
    return [when(isLocal, callOf(frame.module.support("collide"), literal(name))), toGlobal(value)];
  const result = Symbol();
  return [
    statement(assign(frame.temp(result), value)),
    t.ifStatement(isLocal, statement(assign(frame.slot(slot), frame.temp(result))), toGlobal(frame.temp(result))),
  ];
}

function emitIf({ then, otherwise }: StatementOf<"if">, test: t.Expression, frame: Frame): t.Statement {
  const consequent = block(emitBlock(then, frame));
  const [next] = otherwise;
  if (otherwise.length !== 1 || next.kind !== "if" || frame.module.coverage) {
    return t.ifStatement(test, consequent, next ? block(emitBlock(otherwise, frame)) : null);
  }
  frame.releaseTemps();
  return t.ifStatement(
    test,
    consequent,
    frame.module.located(emitIf(next, relocated(next.condition, next.span, frame), frame), next.span),
  );
}

function emitAttempt({ body, caught, handler }: StatementOf<"attempt">, frame: Frame): t.Statement {
  const attempted = block(emitBlock(body, frame));
  const details = callOf(frame.module.support("caught"), frame.own("error"));
  const keep = caught.length > 0 ? declare("const", [[frame.own("details"), details]]) : statement(details);
  const bindings = caught.map((binding, index) =>
    bind(binding, t.memberExpression(frame.own("details"), literal(index), true), frame),
  );
  const recovery = restoring(caught, [...bindings, ...emitBlock(handler, frame)], frame);
  return t.tryStatement(
    attempted,
    t.catchClause(frame.own("error"), block([keep, ...claims(caught, frame), ...recovery])),
  );
}
