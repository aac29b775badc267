// Where a function stands, what it is called, and what it may hold when it is handed to a method.
import { Source } from "../../../../files/source.js";
import { keywordOf } from "../../../../grammar/ser/parse.js";
import type * as Tree from "../../../../grammar/ser/tree.js";
import type { Span, Token } from "../../../../grammar/tokens.js";
import { Library } from "../../../../runtime/declare/library.js";
import type { Cure } from "../../../diagnostics/diagnostic.js";
import { short } from "../../../diagnostics/diagnostic.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import { spelling } from "../calls.js";
import { eachLine, eachPart, isLoopKeyword, partOf } from "../tree-walk.js";
import type { JudgedFile } from "./judged.js";
import { lineAround, Rewriter } from "./rewriter.js";
import { isRetired, isSymbol } from "./words.js";

interface Definition {
  readonly name: Token;
  readonly block: Tree.Block;
  readonly around: readonly Tree.Block[];
  /** The names of the functions that its lines use. */
  readonly uses: Set<string>;
}

interface Use extends Span {
  readonly name: string;
  readonly isCallback: boolean;
  /** The outermost block around it, or else its line. */
  readonly outermost: Span;
  readonly inside: readonly Definition[];
}

export function judgeFunctions(tree: Tree.SectionSyntax, file: JudgedFile, rewriter: Rewriter): void {
  const definitions = new Map<string, Definition>();
  findDefinitions(tree.body, [], definitions);
  if (definitions.size === 0) return;
  const uses = findUses(tree, definitions, file.library);
  const reported = new Set<Definition>();
  for (const use of uses) {
    const definition = definitions.get(use.name) as Definition;
    if (use.isCallback) judgeCallback(use, definition, tree, file);
    if (definition.name.start < use.start || reported.has(definition)) continue;
    reported.add(definition);
    const { line } = file.source.position(definition.name.start);
    const does = `the function ${short(use.name)} is used above its 'func' on line ${line}`;
    file.reporter.report(refusal.functionOrder, use, { does, cure: moveUp(use, definitions, file.source) });
  }
  for (const { name } of definitions.values()) judgeName(name, uses, file, rewriter);
}

function findDefinitions(
  body: readonly Tree.Statement[],
  around: readonly Tree.Block[],
  found: Map<string, Definition>,
): void {
  for (const block of body.filter((statement) => statement.kind === "block")) {
    const { header } = block.clauses[0];
    if (header.kind === "func") found.set(header.value.text, { name: header.value, block, around, uses: new Set() });
    for (const clause of block.clauses) findDefinitions(clause.body, [...around, block], found);
  }
}

function findUses(tree: Tree.SectionSyntax, definitions: ReadonlyMap<string, Definition>, library: Library): Use[] {
  const uses: Use[] = [];
  const byBlock = new Map([...definitions.values()].map((each) => [each.block, each]));
  let outermost: Span = tree.body[0];
  eachLine(tree.body, (line, around) => {
    const continuesBlock = line.kind === "elif" || line.kind === "else" || line.kind === "on_error";
    if (around.length === 0 && !continuesBlock) outermost = line;
    const note = ({ start, end }: Span, name: string, isCallback: boolean): void => {
      if (!definitions.has(name)) return;
      const inside = around.flatMap((block) => byBlock.get(block) ?? []);
      for (const definition of inside) definition.uses.add(name);
      uses.push({ start, end, name, isCallback, outermost, inside });
    };
    const root = partOf(line);
    if (!root) return;
    eachPart(root, (part) => {
      if (part.kind === "run") note(part.name, part.name.text, false);
      if (part.kind !== "call") return;
      library.method(part.name.text)?.params.forEach(({ form }, index) => {
        if (form === "callback" && part.args[index]) note(part.args[index], spelling(part.args[index]), true);
      });
    });
  });
  return uses;
}

/** From the comments directly above an offset's line. */
function startWithComments(offset: number, source: Source): number {
  let { line } = source.position(offset);
  while (
    line > 1 &&
    source
      .line(line - 1)
      .trimStart()
      .startsWith("#")
  )
    line--;
  // Comments at the very top describe the file.
  return source.offset(line === 1 ? source.position(offset).line : line, 1);
}

/** Moves a function above a use, with the later functions that it needs in turn. Two that need each other have no cure. */
function moveUp(use: Use, definitions: ReadonlyMap<string, Definition>, source: Source): Cure | undefined {
  const needed = new Set([use.name]);
  for (const name of needed) definitions.get(name)?.uses.forEach((each) => needed.add(each));
  const target = startWithComments(use.outermost.start, source);
  const moved = [...needed]
    .map((name) => definitions.get(name) as Definition)
    .filter(({ name }) => name.start > target);
  const ordered: Definition[] = [];
  while (ordered.length < moved.length) {
    const waiting = moved.filter((each) => !ordered.includes(each));
    const ready = waiting.find((each) => waiting.every((other) => other === each || !each.uses.has(other.name.text)));
    if (!ready) return undefined;
    ordered.push(ready);
  }
  const isNested = ({ around }: Definition): boolean => moved.some(({ block }) => around.includes(block));
  if (moved.some((each) => isNested(each) || use.inside.includes(each))) return undefined;

  const { lineEnd } = lineAround(target, source);
  const removals = ordered.map(({ block }) => {
    const { line } = source.position((block.closer as Token).start);
    const isBlankAfter = line < source.lineCount && source.line(line + 1).trim() === "";
    return {
      start: startWithComments(block.start, source),
      end: source.offset(line + (isBlankAfter ? 2 : 1), 1),
      text: "",
    };
  });
  const text = removals
    .map(({ start, end }) => source.text.slice(start, end).replace(/(?<![\r\n])$/, lineEnd))
    .join("");
  return { title: `Move ${use.name} above this line`, edits: [{ start: target, end: target, text }, ...removals] };
}

function judgeName(name: Token, uses: readonly Use[], { library, reporter }: JudgedFile, rewriter: Rewriter): void {
  const method = name.type === "name" ? library.methods.get(name.text) : undefined;
  const isMethod =
    method !== undefined && !method.portable && (!method.since || reporter.verdict?.server === method.since);
  if (!isMethod && name.text.toLowerCase() !== "all" && !isSymbol(name.text) && !isRetired(name.text)) return;
  const renamed = rewriter.freshName(`My${name.text.replace(/[^\p{L}\p{N}]/gu, "")}`);
  const edits = [name, ...uses.filter((use) => use.name === name.text)].map(({ start, end }) => ({
    start,
    end,
    text: renamed,
  }));
  reporter.report(refusal.functionName, name, {
    does: `${short(name.text)} ${isMethod ? "is the name of a method, so it " : ""}cannot name a function`,
    instead: `Rename it, for example to ${renamed}.`,
    cure: { title: `Rename to ${renamed}`, edits },
  });
}

/** The plugin cuts a callback's lines out of the file, and runs them as a script of their own. */
function judgeCallback(use: Use, { block, uses }: Definition, tree: Tree.SectionSyntax, file: JudgedFile): void {
  const { reporter, source } = file;
  const [{ header, bound, body }] = block.clauses;
  const say = (does: string, instead: string): void => reporter.report(difference.callback, use, { does, instead });
  const lead = "a function that is handed to a method";
  let leavesEarly = false;
  eachLine(body, ({ kind }, around) => {
    const inLoop = around.some(({ clauses }) => isLoopKeyword(keywordOf(clauses[0]).text));
    if (kind === "return" || (kind === "break" && !inLoop)) leavesEarly = true;
  });
  if (tree.flag && source.position(tree.flag.start).line > 1) {
    say(
      `${lead} only works if its section starts on line 1`,
      "Give it a file of its own, with the flag on the first line.",
    );
  } else if (uses.size > 0) say(`${lead} cannot use other functions`, "Copy their lines into it, or use RunFunc.");
  else if (leavesEarly) say(`${lead} cannot be left with return or break`, "Write 'stop'.");
  else if (header.kind === "func" && bound !== header.bound && bound.length > 0) {
    say(`${lead} cannot have its 'with' on a line of its own`, "Put it on the line of the 'func'.");
  }
}
