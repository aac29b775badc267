// Operators and methods that fail, or give another result, on some values.
import type { Method } from "../../../../runtime/declare/method.js";
import type { Type } from "../../../../runtime/declare/types.js";
import { isA, mayBe } from "../../../../runtime/declare/types.js";
import { Duration } from "../../../../runtime/values/value.js";
import { describeNode } from "../../../check/arguments.js";
import { paramAt } from "../../../check/signature.js";
import { Reporter } from "../../../diagnostics/reporter.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Expression, ExpressionOf, Slot } from "../../../ir.js";
import { fold } from "../../../optimise/fold.js";
import { nodesOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import { constantOf } from "./paths.js";

const DAY_MS = 86_400_000;
const COMPARED_AS_OBJECTS: readonly Type[] = ["players", "collection", "ref", "color"];

export function judgeValues(judged: JudgedSection): void {
  const { paths, reporter } = judged;
  const longDurations = new Set<Slot>();
  for (const line of paths.reached)
    if (line.kind === "assign" && hasDays(line.value)) longDurations.add(line.variable.slot);
  const isLong = (node: Expression): boolean =>
    node.kind === "read" ? longDurations.has(node.variable.slot) : hasDays(node);

  for (const node of paths.reached.flatMap(nodesOf)) {
    if (node.kind === "binary") judgeOperator(node, reporter);
    if (node.kind === "soft" && isLong(node.value)) reporter.report(difference.lostDays, node.span);
    if (node.kind !== "call" || !node.method) continue;
    const { params } = node.method;
    const printed = node.args.find((each, index) => paramAt(params, index)?.form === "text" && hasDays(each));
    if (printed) reporter.report(difference.lostDays, printed.span);
    if (node.method.onServer) judgeQuirks(node, node.method, judged);
  }
}

function hasDays(node: Expression): boolean {
  const known = constantOf(node.kind === "call" && node.type === "duration" ? fold(node) : node);
  return known instanceof Duration && known.ms >= DAY_MS;
}

function judgeOperator({ operator, left, right, span }: ExpressionOf<"binary">, reporter: Reporter): void {
  const areBoth = (type: Type): boolean => [left, right].every((side) => side.type !== "never" && isA(side.type, type));
  if (operator === "/" && areBoth("text")) reporter.report(difference.textDivision, span);
  if (operator !== "==" && operator !== "!=") return;
  const family = COMPARED_AS_OBJECTS.find((type) =>
    [left, right].some((side) => side.type !== "never" && isA(side.type, type)),
  );
  const mayBeDates = [left, right].every(({ type }) => mayBe(type, "ref:DateTime"));
  if (!family || mayBeDates || ![left, right].every(({ type }) => mayBe(type, family))) return;
  const instead =
    family === "players" ? "Write {Overlapping @a @b}, or compare -> playerId." : "Compare a property of each instead.";
  reporter.report(difference.comparison, span, {
    does: `comparing ${describeNode(left)} with ${describeNode(right)} fails`,
    instead,
  });
}

function judgeQuirks({ args, span, name }: ExpressionOf<"call">, method: Method, { reporter }: JudgedSection): void {
  const { saves = -1, durationFormat = -1, brokenDefaults = [] } = method.onServer ?? {};
  const saved: Expression | undefined = args[saves];
  if (saved?.type.startsWith("enum:")) {
    reporter.report(difference.storedEnum, saved.span, { does: "a database cannot give back an enum's name" });
  } else if (saved?.type === "duration") {
    reporter.report(difference.storedEnum, saved.span, {
      does: "a database cannot give back a duration once the server has restarted",
    });
  }
  const format = constantOf(args[durationFormat]);
  if (typeof format === "string" && (format.includes("'") || format === "DD")) {
    reporter.report(difference.durationFormat, args[durationFormat].span);
  }

  const defaulted = brokenDefaults.filter((index) => (args[index]?.kind ?? "omitted") === "omitted");
  if (defaulted.length === 0) return;
  const edits = defaulted.map((index) => {
    const value = String(method.params[index].default);
    return args[index]
      ? { start: args[index].span.start, end: args[index].span.end, text: value }
      : { start: span.end, end: span.end, text: ` ${value}` };
  });
  const needed = defaulted.map((index) => `${method.params[index].name} (${method.params[index].default})`);
  reporter.report(difference.brokenDefault, span, {
    does: `${name} fails when one of its numbers is left to its default`,
    instead: `Write them out: ${needed.join(", ")}.`,
    cure: { title: "Write the defaults out", edits },
  });
}
