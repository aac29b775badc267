// The cures that several findings share. Each keeps the script's meaning, layout and comments.
import { Source } from "../../../../files/source.js";
import type { Span } from "../../../../grammar/tokens.js";
import type { Cure } from "../../../diagnostics/diagnostic.js";
import type { Expression, Func, Section, Statement } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { eachExpression, eachNode, eachStatement, nodesOf, nodeWaits, targetOf } from "../../../walk.js";
import type { JudgedFile } from "./judged.js";

/** Where the line that holds an offset starts and ends, its indentation, and the file's kind of line end. */
export function lineAround(offset: number, source: Source): Span & { indent: string; lineEnd: string } {
  const { line } = source.position(offset);
  const start = source.offset(line, 1);
  const text = source.line(line);
  const indent = text.slice(0, text.length - text.trimStart().length);
  return { start, end: start + text.length, indent, lineEnd: /\r\n?|\n/.exec(source.text)?.[0] ?? "\n" };
}

interface Place {
  readonly section: Section;
  readonly statement: Statement;
  readonly node: Expression;
}

export class Rewriter {
  private taken: Set<string> | undefined;
  private calls: Map<number, Place> | undefined;

  constructor(private readonly file: JudgedFile) {}

  written({ start, end }: Span): string {
    return this.file.source.text.slice(start, end);
  }

  /** A name that nothing in this file, no global and no earlier cure has. */
  freshName(wanted: string): string {
    const { source, folder, library } = this.file;
    const taken = (this.taken ??= new Set([
      ...(source.text.match(/[$@*&]?[\p{L}\p{N}_]+/gu) ?? []),
      ...folder.globals.keys(),
    ]));
    let name = wanted;
    for (let count = 2; taken.has(name) || library.method(name); count++) name = `${wanted}${count}`;
    taken.add(name);
    return name;
  }

  /** Finds the call that is written at this offset. */
  callAt(start: number): Place | undefined {
    if (!this.calls) {
      this.calls = new Map();
      for (const section of this.file.sections) {
        for (const statement of outlineOf(section).statements) {
          for (const node of nodesOf(statement)) {
            if (node.kind === "call" || node.kind === "invoke")
              this.calls.set(node.span.start, { section, statement, node });
          }
        }
      }
    }
    return this.calls.get(start);
  }

  /**
   * Assigns `value` to a new variable on a line above, and puts the variable in place of `replaced`.
   * There is no cure if working the value out sooner could change the line's result.
   */
  throughVariable(place: Place, wanted: string, value: Span, replaced: Span): Cure | undefined {
    if (!this.canComeFirst(place)) return undefined;
    const name = this.freshName(wanted);
    const { start, indent, lineEnd } = lineAround(place.statement.span.start, this.file.source);
    return {
      title: `Assign it to ${name} first`,
      edits: [
        { start, end: start, text: `${indent}${name} = ${this.written(value)}${lineEnd}` },
        { start: replaced.start, end: replaced.end, text: name },
      ],
    };
  }

  private canComeFirst({ statement, node }: Place): boolean {
    const isRepeated = statement.kind === "waitUntil" || (statement.kind === "loop" && statement.form === "while");
    if (isRepeated || this.written(statement.span).startsWith("elif")) return false;
    const own = new Set<Expression>();
    eachNode(node, (each) => own.add(each));
    const nodes = nodesOf(statement);
    const earlier = nodes.slice(0, nodes.indexOf(node)).filter((each) => !own.has(each));
    const effects = effectsOf([...own]);
    return earlier.every((each) => {
      if (each.kind === "read" || each.kind === "exists")
        return !effects.waits && !effects.assigned.has(each.variable.name);
      if (each.kind === "call" && each.method?.isEveryone) return !effects.waits;
      const onlyLooks = each.kind === "member" || (each.kind === "call" && (each.name[0] === "@" || each.method?.pure));
      if (onlyLooks) return !effects.waits && !effects.acts;
      return each.kind !== "call" && each.kind !== "invoke";
    });
  }
}

interface Effects {
  waits: boolean;
  /** It calls a method for what that does. */
  acts: boolean;
  readonly assigned: Set<string>;
}

/** What working out these nodes may change, through the functions that they call. */
function effectsOf(nodes: readonly Expression[]): Effects {
  const effects: Effects = { waits: nodes.some(nodeWaits), acts: false, assigned: new Set() };
  for (const func of calledBy(nodes)) {
    eachStatement(func.body, (line) => {
      const target = targetOf(line);
      if (target && !target.slot.isBlock) effects.assigned.add(target.name);
      if (line.kind === "do" && line.value.kind !== "invoke") effects.acts = true;
    });
  }
  return effects;
}

/** The functions that these nodes call, and those that they call in turn. */
export function calledBy(nodes: readonly Expression[]): Set<Func> {
  const funcs = new Set(nodes.flatMap((node) => (node.kind === "invoke" ? node.func : [])));
  for (const func of funcs) {
    eachExpression(func.body, (node) => {
      if (node.kind === "invoke") funcs.add(node.func);
    });
  }
  return funcs;
}
