// Ways to write a line that serc understands and the plugin does not.
import { keywordOf } from "../../../../grammar/ser/parse.js";
import type * as Tree from "../../../../grammar/ser/tree.js";
import { heldBy, mayBe, prefixFor } from "../../../../runtime/declare/types.js";
import { paramAt } from "../../../check/signature.js";
import { short } from "../../../diagnostics/diagnostic.js";
import { Reporter } from "../../../diagnostics/reporter.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import { someStatement } from "../../../walk.js";
import type { Line, Part } from "../tree-walk.js";
import { eachLine, eachPart, isLoopKeyword, partOf } from "../tree-walk.js";
import type { JudgedFile } from "./judged.js";
import { calledBy, Rewriter } from "./rewriter.js";
import { isNumberWord, isRetired } from "./words.js";

const SYMBOLS: Partial<Record<string, string>> = {
  is: "==",
  isnt: "!=",
  "isn't": "!=",
  isnot: "!=",
  and: "&&",
  or: "||",
};

export function judgeForms({ body }: Tree.SectionSyntax, file: JudgedFile, rewriter: Rewriter): void {
  const forms = new Forms(file, rewriter);
  eachLine(body, (line, around) => forms.line(line, around));
}

class Forms {
  private readonly reporter: Reporter;

  constructor(
    private readonly file: JudgedFile,
    private readonly rewriter: Rewriter,
  ) {
    this.reporter = file.reporter;
  }

  line(line: Line, around: readonly Tree.Block[]): void {
    if (line.kind === "break" || line.kind === "continue" || line.kind === "return") this.strayJump(line, around);
    if (line.kind === "assign" || line.kind === "set" || line.kind === "return") this.value(line.value);
    if (line.kind === "over" && line.value.kind === "parens") this.roundBrackets(line.value, true);
    const root = partOf(line);
    if (root) eachPart(root, (part, outer) => this.part(part, outer));
  }

  private strayJump(line: Line, around: readonly Tree.Block[]): void {
    const keywords = around.map(({ clauses }) => keywordOf(clauses[0]).text);
    const inFunction = keywords.includes("func");
    const inLoop = keywords.slice(keywords.lastIndexOf("func") + 1).some(isLoopKeyword);
    if (line.kind === "continue" && !inLoop) {
      this.reporter.report(refusal.strayContinue, line);
      if (inFunction) this.reporter.report(difference.continueInFunction, line);
    } else if (around.length > 0 && !inFunction && (line.kind === "return" || !inLoop)) {
      this.reporter.report(difference.strayJump, line);
    }
  }

  private part(part: Part, around: readonly Part[]): void {
    if (part.kind === "braces") {
      this.value(part.inner);
      if (part.inner.kind !== "operation") this.callInBraces(part, part.inner, around.at(-1)?.kind === "text");
    }
    if (part.kind === "parens") this.bracketedValue(part, around.at(-1));
    if (part.kind === "call") this.arguments(part);
    if (part.kind === "braces" || part.kind === "parens" || part.kind === "text") this.touching(part, around);
  }

  /** What stands after `=` or `return`, or in braces. The plugin picks its form by the second word. */
  private value(value: Tree.Value): void {
    if (value.kind !== "operation") return;
    const { operands, operators } = value;
    if (operands[0].prefix?.text === "-") {
      const does = "a value cannot start with a minus on its own";
      const fix = `(${this.rewriter.written(value)})`;
      return this.reporter.report(refusal.wordOperator, value, {
        does,
        instead: `Put it in round brackets: ${short(fix)}`,
        fix,
      });
    }
    const [first] = operators;
    if (!first || !SYMBOLS[first.text]) return;
    const edits = operators.flatMap(({ text, start, end }) =>
      SYMBOLS[text] ? { start, end, text: SYMBOLS[text] } : [],
    );
    this.reporter.report(refusal.wordOperator, first, {
      does: `'${first.text}' only works in a condition or in round brackets`,
      instead: `Write ${SYMBOLS[first.text]}.`,
      cure: { title: `Change to ${SYMBOLS[first.text]}`, edits },
    });
  }

  private callInBraces(braces: Tree.Group, call: Tree.Call, isInText: boolean): void {
    if (call.kind === "call" && !this.file.library.method(call.name.text)?.waits) {
      return this.reporter.report(difference.methodInBraces, call.name);
    }
    const place = this.rewriter.callAt(call.start);
    if (place?.node.kind !== "invoke" && place?.node.kind !== "call") return;
    const { node } = place;
    const name = call.name.text;
    const type = node.type === "any" || node.type === "never" ? heldBy(name) : node.type;
    // An inner call of the same function would overwrite the variable.
    const isRecursive = [...calledBy([node])].some(({ body }) =>
      someStatement(body, (line) => line === place.statement),
    );
    const wanted = `${prefixFor(type)}resultOf${name.replace(/[^\p{L}\p{N}]/gu, "")}`;
    const canCure = !isRecursive && (isInText || type !== "any") && this.reporter.wants(refusal.callInBraces);
    this.reporter.report(refusal.callInBraces, call, {
      does: `${node.kind === "call" ? `${name} waits, so it` : "a function"} cannot be called inside braces`,
      cure: canCure ? this.rewriter.throughVariable(place, wanted, call, isInText ? call : braces) : undefined,
    });
  }

  private arguments({ name, args }: Tree.Call): void {
    const method = this.file.library.method(name.text);
    args.forEach((argument, index) => {
      const param = method && paramAt(method.params, index);
      const takesLiterals = param?.accepts.some((type) => mayBe(type, "literal")) ?? true;
      if (argument.kind === "parens" && !takesLiterals) this.roundBrackets(argument, true);
      if (argument.kind !== "word" && argument.kind !== "literal") return;
      const { text } = argument;
      const fix = /["{`]/.test(text) ? undefined : `"${text}"`;
      if (isRetired(text)) this.reporter.report(refusal.retiredWord, argument, { fix });
      else if (isNumberWord(text)) {
        const does = `it takes ${short(text)} for a duration with a wrong unit`;
        this.reporter.report(refusal.numberWord, argument, { does, instead: "Put it in quotes.", fix });
      } else if (method?.onServer?.needsValue === index && argument.kind === "word" && text !== "_") {
        const does = `this argument of ${name.text} cannot be a word without quotes`;
        this.reporter.report(refusal.needsValue, argument, { does, instead: "Put it in quotes.", fix });
      }
    });
  }

  /** Where the plugin does not see the mistake while it loads, the value is wrong when the line runs. */
  private bracketedValue(group: Tree.Group, outer: Part | undefined): void {
    const atom = loneAtom(group);
    const call =
      atom?.kind === "braces" && atom.inner.kind !== "operation"
        ? this.rewriter.callAt(atom.inner.start)?.node
        : undefined;
    const type = atom?.kind === "variable" ? heldBy(atom.text) : call?.type;
    if (type && type !== "none" && !mayBe(type, "literal") && outer?.kind !== "parens")
      this.roundBrackets(group, false);
  }

  private roundBrackets(group: Tree.Group, refuses: boolean): void {
    const atom = loneAtom(group);
    this.reporter.report(refusal.roundBrackets, group, { refuses, fix: atom && this.rewriter.written(atom) });
  }

  /** Inside brackets serc ends a word at a quote or bracket, and the plugin only at a space. */
  private touching(part: Part, around: readonly Part[]): void {
    const group = around.findLast(({ kind }) => kind === "braces" || kind === "parens" || kind === "text");
    if (!group || group.kind === "text" || /[\s"{}()]/.test(this.file.source.text[part.start - 1])) return;
    const cure = { title: "Put a space before it", edits: [{ start: part.start, end: part.start, text: " " }] };
    this.reporter.report(refusal.joinedWords, part, { refuses: group.kind === "braces", cure });
  }
}

function loneAtom({ inner }: Tree.Group): Tree.Atom | undefined {
  return inner.kind === "operation" && inner.operands.length === 1 && !inner.operands[0].prefix
    ? inner.operands[0].atom
    : undefined;
}
