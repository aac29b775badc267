// The plugin's collections hold one class of value, and its methods only change local ones.
import type { Type } from "../../../../runtime/declare/types.js";
import { describeType, familyOf, isA } from "../../../../runtime/declare/types.js";
import { short } from "../../../diagnostics/diagnostic.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Expression, ExpressionOf, Statement } from "../../../ir.js";
import { nodesOf, targetOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import { isTemplate } from "./stored-text.js";

export function judgeCollections(judged: JudgedSection): void {
  const { paths, reporter, folder, section } = judged;
  for (const statement of paths.reached) {
    if (statement.kind === "assign" && statement.scope === "existing") {
      const { name, span, slot, isSet } = statement.variable;
      if (name[0] === "&" && !isSet && !slot.input && folder.globals.has(name) && !folder.isPassed(section, name)) {
        reporter.report(difference.globalCollection, span, {
          does: `no method can change the global collection ${short(name)}`,
        });
      }
    }
    if (insertionIn(statement)) judgeInsertion(statement, judged);
    for (const node of nodesOf(statement)) {
      if (node.kind !== "call") continue;
      if (node.method?.onServer?.collection === "remove") reporter.report(difference.removeValue, node.nameSpan);
      if (node.method?.onServer?.collection === "combine") judgeCombination(node, statement, judged);
    }
  }
}

function insertionIn(statement: Statement): { name: string; value: Expression } | undefined {
  if (statement.kind !== "assign" || statement.value.kind !== "call") return undefined;
  const { method, args } = statement.value;
  return method?.onServer?.collection === "insert" && args[1]
    ? { name: statement.variable.name, value: args[1] }
    : undefined;
}

/** The plugin's class for a value, in an owner's words, if the types show it. */
function classOf(node: Expression): string | undefined {
  if (isTemplate(node)) return "text with braces";
  if (node.kind === "call" && node.method?.onServer?.refills) return "the result of a text method";
  return classOfType(node.type);
}

function classOfType(type: Type): string | undefined {
  if (type === "any" || type === "literal" || type === "never" || type === "none") return undefined;
  if (type === "text") return "plain text";
  return describeType(isA(type, "literal") ? type : familyOf(type));
}

function areMixed(a: string | undefined, b: string | undefined): boolean {
  const isFilledIn = (name: string): boolean => name === "text with braces" || name === "the result of a text method";
  return a !== undefined && b !== undefined && a !== b && !(isFilledIn(a) && isFilledIn(b));
}

function judgeInsertion(statement: Statement, { paths, reporter }: JudgedSection): void {
  const { name, value } = insertionIn(statement) as { name: string; value: Expression };
  const held = classOf(value);
  if (held === undefined) return;
  const clash = paths.search(paths.after(statement), (later) => {
    const insertion = insertionIn(later);
    if (insertion?.name !== name) return targetOf(later)?.name === name ? "blocked" : undefined;
    // An insertion of the same class is judged in its own turn.
    const added = classOf(insertion.value);
    return areMixed(held, added) ? "found" : added === undefined ? undefined : "blocked";
  });
  const added = clash && insertionIn(clash)?.value;
  if (!added) return;
  const does = `a collection that holds ${held} refuses ${classOf(added)}`;
  reporter.report(difference.mixedCollection, added.span, { does });
}

function judgeCombination(call: ExpressionOf<"call">, statement: Statement, { paths, reporter }: JudgedSection): void {
  const names = call.args.flatMap((each) => (each.kind === "read" ? each.variable.name : []));
  const insertions = paths.reached.flatMap((line) => insertionIn(line) ?? []);
  const classes = names.flatMap((name) =>
    insertions
      .filter((each) => each.name === name)
      .slice(0, 1)
      .map(({ value }) => classOf(value)),
  );
  const other = classes.find((each) => areMixed(classes[0], each));
  if (other)
    reporter.report(difference.mixedCollection, call.nameSpan, {
      does: `a collection of ${classes[0]} cannot be combined with one of ${other}`,
    });

  const isCreation = (line: Statement, name: string): boolean =>
    line.kind === "assign" &&
    line.variable.name === name &&
    line.value.kind === "call" &&
    line.value.args.length === 0 &&
    line.value.type === "collection";
  const testsItems = (line: Statement, name: string): boolean =>
    line.kind === "if" && nodesOf(line).some((node) => node.kind === "read" && node.variable.name === name);
  const staysEmpty = (creation: Statement, name: string): boolean =>
    paths.search(paths.after(creation), (later) => {
      if (later === statement) return "found";
      return targetOf(later)?.name === name || testsItems(later, name) ? "blocked" : undefined;
    }) !== undefined;
  const empty = names.filter((name) => paths.reached.some((line) => isCreation(line, name) && staysEmpty(line, name)));
  const areAllEmpty = empty.length === call.args.length && classes.length === 0;
  if (empty.length > 0 && !areAllEmpty) {
    reporter.report(difference.emptyCollection, call.nameSpan, {
      does: `${call.name} fails while ${short(empty[0])} is empty and another collection is not`,
    });
  }
}
