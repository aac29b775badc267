// Methods and values that the plugin refuses while it loads, whether or not their line can run.
import type { Method } from "../../../../runtime/declare/method.js";
import type { Type } from "../../../../runtime/declare/types.js";
import { describeType } from "../../../../runtime/declare/types.js";
import { mismatch } from "../../../check/arguments.js";
import { Reporter } from "../../../diagnostics/reporter.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import type { Expression } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { expressionOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import { constantOf } from "./paths.js";

const NEEDED: Partial<Record<string, Type[]>> = {
  wait: ["duration"],
  repeat: ["number"],
  over: ["players", "collection"],
};

export function judgeArguments({ section, reporter, paths }: JudgedSection): void {
  const { calls, statements } = outlineOf(section);
  for (const { method, args, name, nameSpan } of calls) {
    if (method?.since) reporter.report(refusal.tooNew, nameSpan, { does: `${name} only exists in a later SER` });
    judgeCase(method, args, reporter);
    for (const index of method?.onServer?.negativeLater ?? []) {
      const does = `only a later SER lets the argument '${method?.params[index].name}' of ${name} be below 0`;
      if (Number(constantOf(args[index])) < 0) reporter.report(refusal.tooNew, args[index].span, { does });
    }
  }
  // Outside an attempt, the checker has called these errors already.
  for (const statement of statements) {
    const keyword = statement.kind === "loop" ? statement.form : statement.kind;
    const wanted = NEEDED[keyword];
    const value = expressionOf(statement);
    if (!wanted || !value || mismatch(value, wanted) !== "error") continue;
    if (!paths.outwards(statement).some(({ kind }) => kind === "attempt")) continue;
    const does = `'${keyword}' needs ${wanted.map(describeType).join(" or ")}, even inside 'attempt'`;
    reporter.report(refusal.needsValue, value.span, { does });
  }
}

function judgeCase(method: Method | undefined, args: readonly Expression[], reporter: Reporter): void {
  const index = method?.onServer?.exactCase ?? -1;
  const written = constantOf(args[index]);
  if (typeof written !== "string") return;
  const spelt = method?.params[index].choices?.find((each) => each.toLowerCase() === written.toLowerCase());
  if (spelt === undefined || spelt.slice(1) === written.slice(1)) return;
  const does = `'${written}' is only found when it is written ${spelt}`;
  reporter.report(difference.propertyCase, args[index].span, {
    does,
    instead: `Write ${spelt}.`,
    fix: spelt,
    refuses: true,
  });
}
