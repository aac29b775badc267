// Rewrites earlier SER to today's. Only the words that must change are touched.
import { parseSer } from "../../../../grammar/ser/parse.js";
import type * as Tree from "../../../../grammar/ser/tree.js";
import { LIMITS } from "../../../../runtime/limits.js";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Span } from "../../../ir.js";
import { analyse, type ProjectOptions, type ScriptFile, type Unit } from "../../../project.js";
import { REWRITES } from "./calls.js";

export interface Migration {
  readonly text: string;
  /** What is left for a person: earlier forms with no safe rewrite, or the errors of a script that does not compile. */
  readonly left: readonly Diagnostic[];
}

interface Edit extends Span {
  readonly text: string;
}

/** Calls nest, and one pass leaves the outer of two that overlap to the next. */
const MOST_PASSES = LIMITS.nesting;

const isEarlier = ({ code }: Diagnostic): boolean => code === "earlier-name" || code === "illegal-not";

export function migrate(file: ScriptFile, options: ProjectOptions = {}): Migration {
  const check = (text: string): Unit =>
    analyse([{ ...file, text, language: "ser" }], { ...options, portability: "names" })[0];
  let unit = check(file.text);
  if (unit.reporter.hasErrors)
    return { text: file.text, left: unit.reporter.diagnostics.filter(({ severity }) => severity === "error") };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { text } = unit.source;
    const next = check(applied(text, [...renames(unit), ...new Rewriter(text).edits()]));
    if (next.source.text === text || next.reporter.hasErrors) break;
    unit = next;
  }
  return { text: unit.source.text, left: unit.reporter.diagnostics.filter(isEarlier) };
}

function renames({ reporter, source }: Unit): Edit[][] {
  return reporter.diagnostics
    .filter(isEarlier)
    .flatMap(({ line, column, endLine, endColumn, fix }) =>
      fix === undefined
        ? []
        : [[{ start: source.offset(line, column), end: source.offset(endLine, endColumn), text: fix }]],
    );
}

/** Each group is applied whole or not at all. Of two that overlap, the shorter wins. */
function applied(text: string, groups: Edit[][]): string {
  const extent = (group: Edit[]): Span => ({ start: group[0].start, end: group[group.length - 1].end });
  let [result, done] = ["", 0];
  for (const group of groups.sort((a, b) => extent(a).end - extent(b).end || extent(b).start - extent(a).start)) {
    if (extent(group).start < done) continue;
    for (const edit of group) [result, done] = [result + text.slice(done, edit.start) + edit.text, edit.end];
  }
  return result + text.slice(done);
}

class Rewriter {
  private readonly groups: Edit[][] = [];

  constructor(private readonly source: string) {}

  edits(): Edit[][] {
    for (const { body } of parseSer(this.source, LIMITS).sections) this.block(body);
    return this.groups;
  }

  private block(statements: readonly (Tree.Statement | Tree.BlockLine)[]): void {
    for (const line of statements) {
      if (line.kind === "block") line.clauses.forEach(({ header, body }) => this.block([header, ...body]));
      if (line.kind === "do") this.visit(line.call, true);
      if ("value" in line && line.value && line.kind !== "func") this.visit(line.value);
    }
  }

  private visit(node: Tree.Value | Tree.Argument, isStatement = false): void {
    if (node.kind === "braces" || node.kind === "parens") this.visit(node.inner);
    if (node.kind === "text") for (const part of node.parts) if (typeof part !== "string") this.visit(part);
    if (node.kind === "call") this.call(node, isStatement);
    if (node.kind === "call" || node.kind === "run") node.args.forEach((argument) => this.visit(argument));
    if (node.kind !== "operation") return;
    for (const { prefix, atom } of node.operands) {
      this.visit(atom);
      if (prefix?.text !== "not") continue;
      // `==` also works as the first operator of a value, where the real plugin refuses `is`.
      const before = this.source.slice(Math.max(0, prefix.start - 40), prefix.start);
      const operator = /(=|\{|return)\s*$/.test(before) ? "==" : "is";
      this.groups.push([
        { start: prefix.start, end: atom.start, text: "" },
        { start: atom.end, end: atom.end, text: ` ${operator} false` },
      ]);
    }
  }

  private call(node: Tree.Call, isStatement: boolean): void {
    const rewrite = REWRITES.get(node.name.text);
    if (!rewrite) return;
    const { args, name } = node;
    const written = args.map(({ start, end }) => this.source.slice(start, end));
    const isGlobal = (variable: string): boolean =>
      new RegExp(`^\\s*global\\s+\\${variable}\\s`, "m").test(this.source);
    const result = rewrite({ args, written, isStatement, isGlobal });
    if (typeof result === "string") this.groups.push([{ start: node.start, end: node.end, text: result }]);
    if (typeof result !== "object") return;
    const [index, text] = result.insertAt ?? [];
    const insertion =
      index === undefined || text === undefined ? [] : [{ start: args[index].end, end: args[index].end, text }];
    this.groups.push([{ start: name.start, end: name.end, text: result.name }, ...insertion]);
  }
}
