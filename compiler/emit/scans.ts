import type { Expression, ExpressionOf } from "../ir.js";
import { Frame } from "./frame.js";
import { block, callOf, declare, field, id, literal, t, when } from "./js.js";

/** Adds a scan's function to the module, and gives its name. */
export function emitScan(
  { params, player, loops, counts, span }: ExpressionOf<"scan">,
  outer: Frame,
  emitTest: (test: Expression, frame: Frame) => t.Expression,
): t.Identifier {
  const { module } = outer;
  const frame = new Frame(module, outer.section, "helper");
  // The function sees nothing of its caller, so each can use the same names.
  const counted = new Map<string, number>();
  for (const slot of [...params, player]) {
    const count = (counted.get(slot.name) ?? 0) + 1;
    counted.set(slot.name, count);
    frame.rename(slot, count === 1 ? slot.name : `${slot.name}${count}`);
  }
  const [found, index] = [counts ? "count" : "found", "index"].map((name) => () => frame.own(name));
  const keep = (): t.Expression =>
    counts ? t.updateExpression("++", found()) : callOf(field(found(), "push"), frame.slot(player));
  const emitted = loops.map(({ list, test }) =>
    t.forStatement(
      declare("let", [[index(), literal(0)]]),
      t.binaryExpression("<", index(), field(frame.slot(list), "length")),
      t.updateExpression("++", index()),
      block([
        declare("const", [[frame.slot(player), t.memberExpression(frame.slot(list), index(), true)]]),
        when(emitTest(test, frame), keep()),
      ]),
    ),
  );
  const start = counts ? declare("let", [[found(), literal(0)]]) : declare("const", [[found(), literal([])]]);
  const body = [start, ...emitted, t.returnStatement(found())].map((node) => module.located(node, span));
  const name = module.fresh(`${counts ? "count" : "players"}AtLine${module.source.position(span.start).line}`);
  module.functions.add([
    t.functionDeclaration(
      id(name),
      params.map((slot) => frame.slot(slot)),
      frame.finish(body),
    ),
  ]);
  return id(name);
}
