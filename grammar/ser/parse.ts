import { noteCompiling } from "../../runtime/memory.js";
import { parserFor } from "../parser.js";
import { spanOf, type Span, type Token } from "../tokens.js";
import { lexLine, type BracketProblem, type LexLimits } from "./lexer.js";
import rules from "./ser.generated.js";
import type { Block, BlockLine, BrokenLine, Clause, Line, SectionSyntax, Statement } from "./tree.js";

export type SyntaxProblem =
  | BracketProblem
  | { readonly problem: "unexpected"; readonly tokens: readonly Token[]; readonly stuckAt: number }
  | { readonly problem: "no-end" | "stray" | "blocks-too-deep"; readonly token: Token }
  | { readonly problem: "before-flag" | "option-without-flag"; readonly span: Span };

const parseTokens = parserFor<Line>(rules);
const LINE_END: Token = { type: "lineEnd", text: "", start: 0, end: 0 };

export const OPENERS = new Set(["if", "chance", "repeat", "while", "forever", "over", "func", "attempt"]);
const TAKES_WITH = new Set(["repeat", "while", "forever", "over", "func", "on_error"]);
/** For a line that goes on with a block, the lines that it may follow. */
export const FOLLOWS = new Map([
  ["elif", ["if", "elif", "chance"]],
  ["else", ["if", "elif", "chance"]],
  ["on_error", ["attempt"]],
]);

export function keywordOf({ header }: Clause): Token {
  return header.kind === "broken" ? header.tokens[0] : header.keyword;
}

/** Puts lines into blocks, and blocks into sections. */
class Nester {
  readonly sections: SectionSyntax[] = [{ flag: undefined, options: [], body: [] }];
  private readonly open: Block[] = [];

  constructor(readonly problems: SyntaxProblem[]) {}

  get depth(): number {
    return this.open.length;
  }

  private get section(): SectionSyntax {
    return this.sections[this.sections.length - 1];
  }

  private get clause(): Clause | undefined {
    return this.open.at(-1)?.clauses.at(-1);
  }

  private get body(): Statement[] {
    return (this.clause ?? this.section).body;
  }

  add(line: Line | BrokenLine, first: Token): void {
    if (line.kind === "flag") this.startSection({ flag: line, options: [], body: [] });
    else if (line.kind === "option") {
      if (this.section.flag) this.section.options.push(line);
      else this.problems.push({ problem: "option-without-flag", span: line });
    } else if (first.text === "end") {
      const closed = this.open.pop();
      if (closed) closed.closer = first;
      else this.problems.push({ problem: "stray", token: first });
    } else if (line.kind === "with") {
      if (this.clause && TAKES_WITH.has(keywordOf(this.clause).text)) this.clause.bound = line.bound ?? [];
      else this.problems.push({ problem: "stray", token: first });
    } else if (OPENERS.has(first.text)) {
      const block: Block = { kind: "block", clauses: [clauseFor(line as BlockLine)], start: line.start, end: line.end };
      this.body.push(block);
      this.open.push(block);
    } else if (FOLLOWS.has(first.text)) this.goOn(line as BlockLine, first);
    else this.body.push(line as Statement);
  }

  private goOn(line: BlockLine | BrokenLine, first: Token): void {
    const { clause } = this;
    // A broken `else if` was meant as `elif`, so an `else` may still follow it.
    const previous =
      clause &&
      (clause.header.kind === "broken" && keywordOf(clause).text === "else" ? "elif" : keywordOf(clause).text);
    if (previous && FOLLOWS.get(first.text)?.includes(previous)) this.open.at(-1)?.clauses.push(clauseFor(line));
    else this.problems.push({ problem: "stray", token: first });
  }

  private startSection(section: SectionSyntax): void {
    this.closeAll();
    const statement = this.section.flag ? undefined : this.section.body[0];
    if (statement) this.problems.push({ problem: "before-flag", span: statement });
    else if (!this.section.flag) this.sections.pop();
    this.sections.push(section);
  }

  closeAll(): void {
    for (const block of this.open.splice(0))
      this.problems.push({ problem: "no-end", token: keywordOf(block.clauses[0]) });
  }
}

function clauseFor(header: BlockLine | BrokenLine): Clause {
  if (header.kind !== "broken") return { header, bound: header.bound ?? [], body: [] };
  const withAt = header.tokens.findIndex(({ text }) => text === "with");
  const bound = withAt < 0 ? [] : header.tokens.slice(withAt).filter(({ type }) => type === "variable");
  return { header, bound, body: [] };
}

export function parseSer(source: string, limits: LexLimits): { sections: SectionSyntax[]; problems: SyntaxProblem[] } {
  const problems: SyntaxProblem[] = [];
  const nester = new Nester(problems);
  const lines = /\S[^\r\n]*/g;
  for (let line = lines.exec(source); line; line = lines.exec(source)) {
    if (line[0].startsWith("#")) continue;
    const { tokens, problem } = lexLine(line[0], line.index, limits);
    if (tokens.length === 0) continue;
    noteCompiling(tokens.length);
    const parsed = problem ? undefined : parseTokens([...tokens, LINE_END]);
    if (parsed && "readings" in parsed) nester.add(parsed.readings[0], tokens[0]);
    else {
      problems.push(problem ?? { problem: "unexpected", tokens, stuckAt: parsed?.stuckAt ?? 0 });
      nester.add({ kind: "broken", tokens, ...spanOf(tokens[0], tokens[tokens.length - 1]) }, tokens[0]);
    }
    if (nester.depth > limits.nesting)
      return { sections: [], problems: [...problems, { problem: "blocks-too-deep", token: tokens[0] }] };
  }
  nester.closeAll();
  return { sections: nester.sections, problems };
}
