// Lines that compile and run, and still do not do what a beginner expects.
import { isA } from "../../../../runtime/declare/types.js";
import { resolveMember } from "../../../analyse/members.js";
import { argumentMayNotBeText, commandPrefix, fixedCount, nameInText } from "../../../diagnostics/flow.js";
import type { Expression, ExpressionOf, Section } from "../../../ir.js";
import type { Folder } from "../../../lint/folder.js";
import { outlineOf } from "../../../outline.js";
import { nodesOf } from "../../../walk.js";
import type { Lowering } from "../../front-end.js";
import { attempted } from "./section-facts.js";

const NAME = /(?<![\p{L}\p{N}_])[$@][\p{L}_][\p{L}\p{N}_]*/gu;

/** As an argument that takes text, this is one word. */
const UNSPACED_PROPERTY = /^([$@&*]\p{L}\w*)(?:->|\.)(\p{L}[\w.>-]*)$/u;

const COMPARISONS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function lintSlips(section: Section, folder: Folder, lowering: Lowering): void {
  const { trigger, span } = section;
  if (trigger.kind === "command") {
    if (/^[./!]./.test(trigger.name)) lowering.reporter.report(commandPrefix, span, trigger.name);
    lintArgumentsAsText(section, lowering);
  }
  // Such a section has the names of variables in its texts on purpose.
  const hasNames = !section.byName;
  for (const node of outlineOf(section).nodes) {
    if (node.kind === "binary") lintFixedCount(node, section, lowering);
    else if (hasNames && (node.kind === "text" || node.kind === "constant"))
      lintNamesInText(node, section, folder, lowering);
  }
}

function lintNamesInText({ span }: Expression, section: Section, folder: Folder, { source, reporter }: Lowering): void {
  const written = source.text.slice(span.start, span.end);
  const [, owner, path] = UNSPACED_PROPERTY.exec(written) ?? [];
  if (path) reporter.report(nameInText, span, written, [owner, ...path.split(/->|\./)].join(" -> "));
  if (written[0] !== '"') return;
  if (!/[$@]/.test(written)) return;
  const outsideBraces = written.replace(/\{.*?\}+/g, (code) => " ".repeat(code.length));
  for (const { 0: name, index } of outsideBraces.matchAll(NAME)) {
    const exists =
      section.slots.get(name)?.isWritten ||
      section.inputs.some((each) => each.name === name) ||
      folder.globals.has(name);
    // In "$score is {$score}", the first is a label.
    // Players are often called @name in a message, but a $ before a small letter is hardly ever a price.
    if (!(exists || /^\$\p{Ll}/u.test(name)) || written.includes(`{${name}`)) continue;
    const start = span.start + index;
    reporter.report(nameInText, { start, end: start + name.length }, name);
  }
}

function lintFixedCount(test: ExpressionOf<"binary">, section: Section, { reporter }: Lowering): void {
  const compare = COMPARISONS[test.operator];
  if (!compare) return;
  const [left, right] = [test.left, test.right].map((side) => (side.kind === "temp" ? side.temp.value : side));
  const [count, limit] = left.kind === "constant" ? [right, left] : [left, right];
  if (count.kind !== "call" || !count.method?.countsPlayers) return;
  if (limit.kind !== "constant" || typeof limit.value !== "number") return;

  const number = limit.value;
  const outcomeWith = (players: number): boolean =>
    count === left ? compare(players, number) : compare(number, players);
  const [players] = count.args;
  // Only today's plugin keeps a player who has left in a variable.
  const keepsLeavers = !section.waits || reporter.verdict?.server === "released";
  if (players?.kind === "read" && players.type === "player" && keepsLeavers)
    reporter.report(fixedCount, test.span, outcomeWith(1), players.variable.name);
  else if (number <= 0 && outcomeWith(0) === outcomeWith(1)) reporter.report(fixedCount, test.span, outcomeWith(0));
}

function lintArgumentsAsText(section: Section, { library, reporter }: Lowering): void {
  const { nodes, statements } = outlineOf(section);
  const argumentOf = (node: Expression): string | undefined => {
    const slot = node.kind === "member" && node.target.kind === "read" ? node.target.variable.slot : undefined;
    return slot?.input?.type === "literal" && !slot.isWritten ? slot.name : undefined;
  };
  const handled = new Set(
    nodes.filter((node) => node.kind === "member" && /^valType$/i.test(node.name)).map(argumentOf),
  );
  const tried = attempted(section);
  for (const node of statements.filter((line) => !tried.has(line)).flatMap(nodesOf)) {
    const name = argumentOf(node);
    if (name === undefined || node.kind !== "member" || handled.has(name)) continue;
    const { candidates } = resolveMember(library, node.space, "literal", node.name);
    if (candidates.length === 0 || !candidates.every(({ table }) => isA(table.owner, "text"))) continue;
    reporter.report(argumentMayNotBeText, node.span, name, node.name);
    handled.add(name);
  }
}
