// In the plugin, text with braces is filled in on each read. Only a variable keeps it as it was.
import type { FindingEntry } from "../../../diagnostics/finding.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Expression, Slot, Statement } from "../../../ir.js";
import { nodesOf, someNode, targetOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import { constantOf } from "./paths.js";

/** Whether the node is quoted text with braces in it. */
export function isTemplate(node: Expression): boolean {
  return node.kind === "text" || node.kind === "soft";
}

export function judgeStoredText(judged: JudgedSection): void {
  const { paths, reporter } = judged;
  const steady = steadyVariables(judged);
  const mayChange = (node: Expression): boolean =>
    node.kind === "read"
      ? !steady.has(node.variable.slot)
      : node.kind === "member" || (node.kind === "call" && !node.method?.pure);
  const isGoneAfterReturn = (node: Expression): boolean =>
    node.kind === "read" && (node.variable.slot.isBlock || node.variable.slot.isUnstable);

  for (const statement of paths.reached) {
    const judge = (
      entry: FindingEntry,
      node: Expression | undefined,
      isAtRisk: (node: Expression) => boolean,
      does?: string,
    ): void => {
      if (node && isTemplate(node) && someNode(node, isAtRisk)) reportTemplate(entry, node, statement, judged, does);
    };
    if (statement.kind === "return") {
      judge(
        difference.storedText,
        statement.value,
        isGoneAfterReturn,
        "returned text is only filled in once the function's variables are gone",
      );
    }
    for (const node of nodesOf(statement)) {
      const quirks = node.kind === "call" ? node.method?.onServer : undefined;
      if (node.kind !== "call" || !quirks) continue;
      judge(difference.textKey, node.args[quirks.keepsKey ?? -1], mayChange);
      judge(
        difference.storedText,
        node.args[quirks.keeps ?? -1],
        mayChange,
        "stored text is filled in again each time that it is read, with the values of that moment",
      );
      if (quirks.refills && leavesBraces(node.args)) reporter.report(difference.refilledText, node.span);
    }
  }
}

/** The run's variables that are set once and then stay as they are. */
function steadyVariables({ paths }: JudgedSection): Set<Slot> {
  const steady = new Set<Slot>();
  const changed = new Set<Slot>();
  for (const statement of paths.reached) {
    const slot = targetOf(statement)?.slot;
    if (!slot) continue;
    const isLocal = statement.kind === "assign" && statement.scope === "local";
    if (steady.has(slot) || !isLocal || slot.isBlock || slot.isUnstable || paths.mayRepeat(statement))
      changed.add(slot);
    steady.add(slot);
  }
  for (const slot of changed) steady.delete(slot);
  return steady;
}

/** The first argument has a pair of braces, and no later one is there to replace them. */
function leavesBraces(args: readonly Expression[]): boolean {
  const [first, ...others] = args.map((each) => String(constantOf(each) ?? ""));
  return /\{[^{}]*\}/.test(first ?? "") && !others.some((text) => /[{}]/.test(text));
}

function reportTemplate(
  entry: FindingEntry,
  node: Expression,
  statement: Statement,
  judged: JudgedSection,
  does?: string,
): void {
  const { rewriter, reporter, section, source } = judged;
  // Text that is nothing but braces has the span of what is inside them.
  const quoted =
    node.kind === "text"
      ? node.span
      : { start: source.text.lastIndexOf('"{', node.span.start), end: source.text.indexOf('}"', node.span.end) + 2 };
  const wanted = entry === difference.textKey ? "$filledKey" : "$filledText";
  const callsFunction = someNode(node, ({ kind }) => kind === "invoke");
  const cure = callsFunction
    ? undefined
    : rewriter.throughVariable({ section, statement, node }, wanted, quoted, quoted);
  reporter.report(entry, quoted, { does, cure });
}
