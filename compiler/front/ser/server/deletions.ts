// The plugin keeps one table of variables for a run. When a parameter, a loop's variable or an ephm ends, it deletes
// the name, where serc gives the outer variable its value back.
import type { Cure } from "../../../diagnostics/diagnostic.js";
import { short } from "../../../diagnostics/diagnostic.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Binding, Expression, Func, Statement } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { bindingsOf, eachExpression, eachStatement, nodesOf, targetOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import type { Step } from "./paths.js";
import { Paths } from "./paths.js";
import { calledBy } from "./rewriter.js";

interface Ending {
  readonly binding: Binding;
  readonly isParameter: boolean;
}

export function judgeDeletions(judged: JudgedSection): void {
  new Deletions(judged).run();
}

class Deletions {
  private readonly paths: Paths;
  /** The names that are plainly assigned somewhere, or that the section is given. */
  private readonly assigned: Set<string>;
  private readonly endings = new Map<Func, Ending[]>();
  private readonly reads = new Map<Func, Map<string, boolean>>();

  constructor(private readonly judged: JudgedSection) {
    this.paths = judged.paths;
    this.assigned = new Set(judged.section.inputs.map(({ name }) => name));
    for (const line of this.paths.reached) {
      if (line.kind === "assign" && line.scope === "local" && !line.variable.slot.isBlock)
        this.assigned.add(line.variable.name);
    }
  }

  run(): void {
    const { paths } = this;
    for (const statement of paths.reached) {
      if (statement.isImplied) continue;
      const isEphemeral = statement.kind === "assign";
      for (const binding of bindingsOf(statement)) {
        const next = isEphemeral ? paths.afterBlockOf(statement) : paths.after(statement);
        this.judge({ binding, isParameter: false }, statement, [next]);
      }
      const called = nodesOf(statement).flatMap((node) => (node.kind === "invoke" ? node.func : []));
      for (const func of called.filter((each) => each !== paths.positionOf(statement).func)) {
        const kept = targetOf(statement)?.name;
        const endings = this.endingsOf(func).filter(({ binding }) => binding.name !== kept);
        for (const ending of endings) this.judge(ending, statement, paths.following(statement));
      }
    }
  }

  /** The variables that end during a call of the function. */
  private endingsOf(func: Func): Ending[] {
    const known = this.endings.get(func);
    if (known) return known;
    const endings: Ending[] = [];
    const inner: Expression[] = [];
    eachExpression(func.body, (node) => inner.push(node));
    for (const { params, body } of new Set([func, ...calledBy(inner)])) {
      for (const binding of params) endings.push({ binding, isParameter: true });
      eachStatement(body, (line) => {
        for (const binding of line.isImplied ? [] : bindingsOf(line)) endings.push({ binding, isParameter: false });
      });
    }
    this.endings.set(func, endings);
    return endings;
  }

  private judge({ binding, isParameter }: Ending, at: Statement, next: readonly Step[]): void {
    const { name, span } = binding;
    const { reporter, source } = this.judged;
    const entry = isParameter ? difference.parameterDeletes : difference.blockDeletes;
    if (!reporter.wants(entry) || !this.hasOuter(name, at)) return;
    const reader = next.map((step) => this.nextReader(name, step, at)).find((found) => found !== undefined);
    if (!reader) return;
    const { line } = source.position(reader.span.start);
    const ends = isParameter ? "the function ends" : "its block ends";
    const does = `the outer ${short(name)} is deleted when ${ends}, and line ${line} still needs it`;
    reporter.report(entry, span, { does, cure: this.rename(binding) });
  }

  /** Whether a variable of this name can exist when the statement starts. */
  private hasOuter(name: string, at: Statement): boolean {
    const { paths } = this;
    const isNamed = (binding: Binding): boolean => binding.name === name;
    if (this.assigned.has(name) || paths.positionOf(at).func?.params.some(isNamed)) return true;
    return paths.outwards(at).some((each, depth) => {
      const { block, index } = paths.positionOf(each);
      const isEphemeralAbove = (line: Statement): boolean => line.kind === "assign" && bindingsOf(line).some(isNamed);
      const sharesBlock = depth === 0 && isEphemeralAbove(at);
      return (
        (depth > 0 && bindingsOf(each).some(isNamed)) || (!sharesBlock && block.slice(0, index).some(isEphemeralAbove))
      );
    });
  }

  /** The first statement that needs the variable before anything has set it anew. */
  private nextReader(name: string, start: Step, from?: Statement): Statement | undefined {
    const around = from ? this.paths.outwards(from) : [];
    return this.paths.search(start, (statement) => {
      // Of the loops that it is already inside, only a 'while' works its value out again.
      const isPast =
        around.includes(statement) && statement !== from && statement.kind === "loop" && statement.form !== "while";
      if (!isPast && nodesOf(statement).some((node) => this.needs(node, name))) return "found";
      const isBound = statement.kind === "loop" && bindingsOf(statement).some((each) => each.name === name);
      return isBound || targetOf(statement)?.name === name ? "blocked" : undefined;
    });
  }

  private needs(node: Expression, name: string): boolean {
    if (node.kind === "read" || node.kind === "exists") return node.variable.name === name;
    if (node.kind !== "invoke" || node.func.params.some((param) => param.name === name)) return false;
    const known = this.reads.get(node.func) ?? new Map<string, boolean>();
    this.reads.set(node.func, known);
    if (!known.has(name)) {
      // The first answer stands while a function that calls itself is searched.
      known.set(name, false);
      known.set(name, this.nextReader(name, { statement: node.func.body[0] }) !== undefined);
    }
    return known.get(name) === true;
  }

  /** There is no cure if a function or another script knows the variable by its name. */
  private rename({ slot, name, span }: Binding): Cure | undefined {
    const { section, rewriter } = this.judged;
    const { nodes, statements } = outlineOf(section);
    const isOurs = (node: Expression): boolean =>
      (node.kind === "read" || node.kind === "exists") && node.variable.slot === slot;
    if (!slot.isBlock || nodes.some((node) => node.kind === "array" && node.items.some(isOurs))) return undefined;
    const variables = [
      ...nodes.flatMap((node) => ("variable" in node ? node.variable : [])),
      ...statements.flatMap((line) => targetOf(line) ?? []),
    ];
    const starts = new Set([
      span.start,
      ...variables.filter((each) => each.slot === slot).map((each) => each.span.start),
    ]);
    const text = rewriter.freshName(`${name[0]}inner${name[1].toUpperCase()}${name.slice(2)}`);
    return {
      title: `Rename to ${text}`,
      edits: [...starts].map((start) => ({ start, end: start + name.length, text })),
    };
  }
}
