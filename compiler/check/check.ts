// Everything that makes a script wrong whichever way it runs. Warnings that depend on the way are in lint/.
import type { Library } from "../../runtime/declare/library.js";
import { bareName } from "../../runtime/declare/method.js";
import { describeType, heldBy, isA, itemOf, mayBe, prefixFor, type Type } from "../../runtime/declare/types.js";
import { plural } from "../../runtime/values/show.js";
import { isArithmetic } from "../build-ir.js";
import type { Severity } from "../diagnostics/diagnostic.js";
import { argumentCount, endlessLoop, noResult, wrongKind, wrongPrefix } from "../diagnostics/names.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Expression, ExpressionOf, Func, Loop, Section, Span, Statement, Variable } from "../ir.js";
import { blocksOf, blockWaits, contains, expressionOf, nodesOf, someStatement } from "../walk.js";
import { checkArguments, describeNode, mismatch } from "./arguments.js";
import { checkMember } from "./members.js";

class Checker {
  constructor(
    private readonly section: Section,
    private readonly library: Library,
    private readonly reporter: Reporter,
  ) {}

  block(statements: readonly Statement[], isAttempted: boolean): void {
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      const nodes = nodesOf(statement);
      const root = statement.kind === "do" ? statement.value : undefined;
      const inner = root?.kind === "let" ? root.body : root;
      for (let at = 0; at < nodes.length; at++) this.expression(nodes[at], nodes[at] === root || nodes[at] === inner);
      if (root) continue;
      this.statement(statement, isAttempted);
      const blocks = blocksOf(statement);
      for (let at = 0; at < blocks.length; at++)
        this.block(blocks[at], isAttempted || (statement.kind === "attempt" && at === 0));
    }
  }

  private expression(node: Expression, isDiscarded: boolean): void {
    if (node.kind === "constant" || node.kind === "read") return;
    const { reporter } = this;
    if (node.kind === "call" && node.method) {
      checkArguments(
        { name: node.name, span: node.nameSpan, params: node.method.params, style: node.method.style },
        node.args,
        this.library,
        reporter,
      );
    }
    if (node.kind === "member") checkMember(node, this.library, reporter);
    if ((node.kind === "call" || node.kind === "member") && node.type === "none" && !isDiscarded) {
      reporter.report(noResult, node.nameSpan, bareName(node.name));
    }
    if (node.kind === "invoke") this.invoke(node, isDiscarded);
    if (node.kind === "binary") this.binary(node);
    if (node.kind === "soft" && mismatch(node.value, ["literal"])) {
      const hint = isA(node.value.type, "players")
        ? "Use {Show …} for their names."
        : "Show one of its properties instead.";
      reporter.report(
        wrongKind,
        node.span,
        `Text cannot hold ${describeNode(node.value)}, so this gives [ERROR].`,
        hint,
      );
    }
  }

  private invoke({ func, args, span }: ExpressionOf<"invoke">, isDiscarded: boolean): void {
    if (args.length !== func.params.length) {
      const problem = `${func.name} takes ${plural(func.params.length, "argument")}, but here it has ${args.length}.`;
      this.reporter.report(
        argumentCount,
        span,
        problem,
        ["run", func.name, ...func.params.map(({ name }) => name)].join(" "),
      );
    } else
      func.params.forEach((param, index) =>
        this.prefix(param, args[index].span, args[index].type, mismatch(args[index], [heldBy(param.name)])),
      );
    if (!isDiscarded && !returnsValue(func)) this.reporter.report(noResult, span, func.name);
  }

  private binary({ operator, left, right, span }: ExpressionOf<"binary">): void {
    if (isA(left.type, "number") && isA(right.type, "number") && !(right.kind === "constant" && right.value === 0))
      return;
    const fails = (problem: string, hint: string): void => this.reporter.report(wrongKind, span, problem, hint);
    if (!isArithmetic(operator)) {
      const isLoose = (side: Expression): boolean =>
        side.type === "none" || ["number", "text", "bool"].some((type) => mayBe(side.type, type as Type));
      if (
        mayBe(left.type, right.type) ||
        (isLoose(left) && isLoose(right)) ||
        (mayBe(left.type, "ref") && mayBe(right.type, "ref"))
      )
        return;
      const hint = [left, right].some(({ type }) => type === "duration")
        ? "Give the number a unit, as in 5s."
        : "Compare one of its properties instead.";
      return fails(`This compares ${describeNode(left)} with ${describeNode(right)}, which fails.`, hint);
    }
    if (operator === "+" && mayBe(left.type, "text") && mayBe(right.type, "literal")) return;
    const wrong = [left, right].find((side) => mismatch(side, ["number", "text"]));
    if (wrong)
      fails(
        `${operator} cannot work on ${describeNode(wrong)}.`,
        wrong.type === "duration" ? "Calculate with -> totalS, then use ToDuration." : "Use a number.",
      );
    else if ("/%".includes(operator) && right.kind === "constant" && right.value === 0)
      fails("This divides by zero, which fails.", "Use another divisor.");
  }

  private prefix({ name }: Variable, span: Span, type: Type, severity: Severity | undefined): void {
    if (severity)
      this.reporter.report(wrongPrefix, span, name, describeType(type), prefixFor(type) + name.slice(1), severity);
  }

  private needs(node: Expression, wanted: Type[], what: string, hint: string, ceiling?: Severity): void {
    const severity = mismatch(node, wanted);
    if (severity)
      this.reporter.report(
        wrongKind,
        node.span,
        `${what}, but this is ${describeNode(node)}.`,
        hint,
        ceiling ?? severity,
      );
  }

  private statement(statement: Statement, isAttempted: boolean): void {
    const ceiling = isAttempted ? "warning" : undefined;
    const condition =
      statement.kind === "loop"
        ? statement.form === "while" && statement.subject
        : "condition" in statement && statement.condition;
    if (condition)
      this.needs(condition, ["bool"], "A condition must be true or false", "Compare it with 'is'.", "warning");
    if (statement.kind === "wait")
      this.needs(
        statement.value,
        ["duration"],
        "'wait' needs a duration",
        "Give it a unit, as in 5s, or use ToDuration.",
        ceiling,
      );
    if (statement.kind === "loop") this.loop(statement, ceiling);
    if (statement.kind === "attempt") statement.caught.forEach((binding) => this.binding(binding, "text"));
    if (statement.kind !== "assign") return;
    const { variable, value, scope } = statement;
    const severity = mismatch(value, [heldBy(variable.name)]);
    this.prefix(variable, variable.span, value.type, severity && (ceiling ?? severity));
    if (scope !== "global") this.notPredefined(variable);
  }

  notPredefined({ name, span }: Variable): void {
    if (name[0] !== "@" || !this.library.methods.has(name)) return;
    this.reporter.report(
      wrongKind,
      span,
      `${name} is one of SER's own global variables, so a local one would collide with it.`,
      "Choose another name.",
      "error",
    );
  }

  private binding(variable: Variable, type: Type): void {
    this.prefix(variable, variable.span, type, mayBe(type, heldBy(variable.name)) ? undefined : "error");
    this.notPredefined(variable);
  }

  private loop({ form, subject, item, counter, body, span }: Loop, ceiling: Severity | undefined): void {
    if (counter) this.binding(counter, "whole");
    if (item && subject) this.binding(item, itemOf(subject.type));
    if (subject && form === "over")
      this.needs(
        subject,
        ["players", "collection"],
        "'over' needs players or a collection",
        "To count, use 'repeat'.",
        ceiling,
      );
    if (subject && form === "repeat") {
      this.needs(
        subject,
        ["number"],
        "'repeat' needs a number",
        "To go through players or a collection, use 'over'.",
        ceiling,
      );
      if (subject.kind === "constant" && typeof subject.value === "number" && subject.value < 0) {
        this.reporter.report(
          wrongKind,
          subject.span,
          "'repeat' cannot run a negative number of times.",
          "Use 0 or more.",
          ceiling ?? "error",
        );
      }
    }
    if (form === "forever" && !blockWaits(body) && !breaks(body) && !this.ends(body))
      this.reporter.report(endlessLoop, { start: span.start, end: span.start + form.length });
  }

  /** Whether the block can end its function or the run. A line that could not be read may have done so. */
  private ends(block: readonly Statement[]): boolean {
    if (
      someStatement(block, ({ kind }) => kind === "return" || kind === "stop") ||
      contains(block, ({ type }) => type === "never" && this.reporter.hasOwnErrors)
    )
      return true;
    return (
      contains(block, ({ kind }) => kind === "invoke") &&
      this.section.functions.some(({ body }) => someStatement(body, ({ kind }) => kind === "stop"))
    );
  }
}

function breaks(block: readonly Statement[]): boolean {
  return block.some(
    (statement) => statement.kind === "break" || (statement.kind !== "loop" && blocksOf(statement).some(breaks)),
  );
}

const returning = new WeakMap<Func, boolean>();

function returnsValue(func: Func): boolean {
  // A line that could not be read may have been a return.
  const mayReturn = (line: Statement): boolean =>
    line.kind === "return" ? line.value !== undefined : expressionOf(line)?.kind === "invalid";
  if (!returning.has(func)) returning.set(func, someStatement(func.body, mayReturn));
  return returning.get(func) as boolean;
}

export function check(section: Section, library: Library, reporter: Reporter): void {
  const checker = new Checker(section, library, reporter);
  checker.block(section.body, false);
  section.functions.forEach(({ body }) => checker.block(body, false));
  section.functions.forEach(({ params }) => params.forEach((param) => checker.notPredefined(param)));
}
