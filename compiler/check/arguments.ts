import { Library } from "../../runtime/declare/library.js";
import type { CallStyle } from "../../runtime/declare/method.js";
import { bareName } from "../../runtime/declare/method.js";
import { BadArgument, type Param } from "../../runtime/declare/param.js";
import { describeType, heldBy, isA, mayBe, type Type } from "../../runtime/declare/types.js";
import type { Env } from "../../runtime/engine/env.js";
import { describe, plural } from "../../runtime/values/show.js";
import type { Severity } from "../diagnostics/diagnostic.js";
import { argumentCount, argumentKind, outOfRange, unknownChoice } from "../diagnostics/names.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { argumentHint } from "../hints/arguments.js";
import type { Expression, Span } from "../ir.js";
import { paramAt, usage } from "./signature.js";

export interface Callee {
  readonly name: string;
  readonly span: Span;
  readonly params: readonly Param[];
  readonly style?: CallStyle;
}

/** The type that can be seen in the line itself, without following what variables were given. */
function evidentType(node: Expression): Type {
  if (node.kind === "read") return heldBy(node.variable.name);
  if (node.kind === "member") return evidentType(node.target) === "players" || node.space === "uci" ? node.type : "any";
  return ["constant", "call", "text", "soft"].includes(node.kind) ? node.type : "any";
}

/**
 * Whether the value cannot be of any of the types. It is an error if the line itself shows that, and a warning if it
 * was inferred, since the real plugin would load such a script and `attempt` could catch the failure.
 */
export function mismatch(node: Expression, wanted: readonly Type[]): Severity | undefined {
  if (fits(node.type, wanted)) return undefined;
  return fits(evidentType(node), wanted) ? "warning" : "error";
}

function fits(type: Type, wanted: readonly Type[]): boolean {
  for (let index = 0; index < wanted.length; index++) if (mayBe(type, wanted[index])) return true;
  return type === "none";
}

export function describeNode(node: Expression): string {
  if (node.kind !== "constant") return describeType(node.type);
  return node.isBare ? `'${String(node.value).slice(0, 60)}'` : describe(node.value);
}

export function checkArguments(
  { name, span, params, style }: Callee,
  args: readonly Expression[],
  library: Library,
  reporter: Reporter,
): void {
  const label = bareName(name);
  const required = params.findLastIndex(({ optional }) => !optional) + 1;
  const surplus = paramAt(params, args.length - 1) ? undefined : args[params.length];
  if ((surplus || args.length < required) && args.some(({ kind }) => kind === "invalid")) return;
  // Which one is missing or surplus cannot be told, so the kinds of the others would only mislead.
  if (surplus) {
    const mayNeedQuotes = params.some(({ form }) => form === "text") && surplus.kind === "constant" && surplus.isBare;
    const problem = `${label} takes ${required < params.length ? "at most " : ""}${plural(params.length, "argument")}, but here it has ${args.length}.`;
    return reporter.report(
      argumentCount,
      surplus.span,
      style === "action"
        ? `${problem} A comma starts a new argument, so text with a comma needs quotes.`
        : mayNeedQuotes
          ? `${problem} Text with spaces needs quotes.`
          : problem,
      usage(name, params, style),
    );
  } else if (args.length < required) {
    const problem = `${label} needs ${required < params.length ? "at least " : ""}${plural(required, "argument")}, but here it has ${args.length}.`;
    return reporter.report(argumentCount, span, problem, usage(name, params, style));
  }
  args.forEach((argument, index) => {
    const param = paramAt(params, index);
    if (param) checkArgument(label, param, argument, library, reporter);
  });
}

export function checkArgument(
  label: string,
  param: Param,
  argument: Expression,
  library: Library,
  reporter: Reporter,
): void {
  const { span } = argument;
  if (argument.kind === "omitted") {
    if (!param.optional && !param.takesBlank)
      reporter.report(argumentKind, span, label, param, "left out with _", "Only an optional argument can be.");
    return;
  }
  if (argument.kind === "wildcard" || param.form === "variable" || param.form === "callback") return;
  const severity = mismatch(argument, param.accepts);
  if (argument.kind !== "constant") {
    if (!severity) return;
    const hint = isA(argument.type, "collection") ? "Go through it with 'over'." : undefined;
    return reporter.report(argumentKind, span, label, param, describeNode(argument), hint, severity);
  }
  try {
    if (!param.needs) param.convert(argument.value, undefined as unknown as Env);
    else if (severity) throw new BadArgument(argument.value);
    else param.verify?.(argument.value);
  } catch (error) {
    if (!(error instanceof BadArgument)) throw error;
    const entry = { kind: argumentKind, range: outOfRange, choice: unknownChoice }[error.problem];
    reporter.report(entry, span, label, param, describeNode(argument), argumentHint(error, param, library));
  }
}
