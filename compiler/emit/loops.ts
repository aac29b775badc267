import { heldBy, isA, itemOf } from "../../runtime/declare/types.js";
import type { Expression, Loop, Slot, Span } from "../ir.js";
import { bindingsOf } from "../walk.js";
import { emitExpression } from "./expressions.js";
import { Frame } from "./frame.js";
import { assign, block, callOf, declare, field, id, literal, statement, t, when } from "./js.js";
import { bind, claims, emitBlock, relocated, restoring } from "./statements.js";

/** Takes one step from the budget. */
export function step(span: Span, frame: Frame): t.Statement {
  const left = t.updateExpression(
    "--",
    frame.localSteps ? id(frame.localSteps.name) : (frame.here("steps") as t.MemberExpression),
    true,
  );
  return when(
    t.binaryExpression("<", left, literal(0)),
    callOf(frame.module.support("runaway"), frame.module.place(span)),
  );
}

export function emitLoop(loop: Loop, frame: Frame): t.Statement[] {
  if (loop.lifted) return emitLifted(loop, loop.lifted, frame);
  return loop.ownsSteps ? [block(countingLocally(loop, frame))] : emitInPlace(loop, frame);
}

function countingLocally(loop: Loop, frame: Frame): t.Statement[] {
  frame.localSteps = frame.own("steps");
  const body = emitInPlace(loop, frame);
  frame.localSteps = undefined;
  return [
    declare("let", [[frame.own("steps"), frame.here("steps")]]),
    ...body,
    statement(assign(frame.here("steps"), frame.own("steps"))),
  ];
}

function emitLifted(
  loop: Loop,
  { captures, writes, locals }: NonNullable<Loop["lifted"]>,
  outer: Frame,
): t.Statement[] {
  const { module } = outer;
  const frame = new Frame(module, outer.section, "helper");
  const name = module.fresh(`loopAtLine${module.source.position(loop.span.start).line}`);
  const variables = (slots: readonly Slot[]): t.Identifier[] => slots.map((slot) => frame.slot(slot));
  const scratch =
    locals.length > 0
      ? [
          declare(
            "let",
            variables(locals).map((local) => [local]),
          ),
        ]
      : [];
  const result =
    writes.length === 0
      ? []
      : [t.returnStatement(writes.length === 1 ? variables(writes)[0] : t.arrayExpression(variables(writes)))];
  // Told that these are numbers, V8 does not box them anew on each pass. An unset one is set before it is read.
  const numbers = writes
    .filter(({ type, mayBeUnset, isUnstable, input }) => type === "number" && !mayBeUnset && !isUnstable && !input)
    .map((slot) => statement(assign(frame.slot(slot), t.unaryExpression("+", frame.slot(slot)))));
  const body = [
    ...scratch,
    ...numbers,
    ...(loop.ownsSteps ? countingLocally(loop, frame) : emitInPlace(loop, frame)),
    ...result,
  ].map((node) => module.located(node, loop.span));
  module.functions.add([t.functionDeclaration(id(name), variables(captures), frame.finish(body))]);
  const call = t.callExpression(id(name), variables(captures));
  return [
    statement(
      writes.length === 0
        ? call
        : assign(writes.length === 1 ? variables(writes)[0] : t.arrayPattern(variables(writes)), call),
    ),
  ];
}

function emitInPlace(loop: Loop, frame: Frame): t.Statement[] {
  const { form, item, counter, span } = loop;
  const subject = loop.subject as Expression;
  const [pass, count, items] = ["pass", "count", "list"].map((name) => () => frame.own(name));
  const start: [t.Identifier, t.Expression][] = [[pass(), literal(1)]];
  let test: t.Expression | null = t.binaryExpression("<=", pass(), count());
  if (form === "repeat") start.push([count(), emitExpression(subject, frame, span, true)]);
  else if (form === "over")
    start.push([items(), emitExpression(subject, frame, span, true)], [count(), field(items(), "length")]);
  else test = form === "while" ? relocated(subject, span, frame) : null;

  const head = [step(span, frame)];
  if (item) {
    const value = t.memberExpression(items(), t.binaryExpression("-", pass(), literal(1)), true);
    if (isA(itemOf(subject.type), heldBy(item.name))) head.push(bind(item, value, frame));
    else
      head.push(
        statement(frame.moveTo(span)),
        bind(item, callOf(frame.module.support("fit"), value, literal(item.name)), frame),
      );
  }
  if (counter) head.push(bind(counter, pass(), frame));
  // A borrowed variable is given back after each pass, since a while condition must not see it.
  const body = block(restoring(bindingsOf(loop), [...head, ...emitBlock(loop.body, frame)], frame));
  const isCounted = counter !== undefined || form === "repeat" || form === "over";
  const emitted = isCounted
    ? t.forStatement(declare("let", start), test, t.updateExpression("++", pass()), body)
    : t.whileStatement(test ?? literal(true), body);
  const mayFail = isCounted && subject !== undefined && subject.kind !== "constant";
  const checks = claims(bindingsOf(loop), frame, mayFail ? undefined : span);
  return [...(mayFail ? [statement(frame.moveTo(span))] : []), ...checks, frame.module.located(emitted, span)];
}
