// In the released plugin, break, continue and return do not leave anything. They send a message outwards, which the
// loop or function acts on once its current line is over, and which is lost under elif, else and on_error.
import { short } from "../../../diagnostics/diagnostic.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Expression, Func, Loop, Statement, StatementOf } from "../../../ir.js";
import { contains, eachExpression, eachStatement, expressionOf, nodesOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import type { Position } from "./paths.js";
import { calledBy } from "./rewriter.js";

export function judgeJumps(judged: JudgedSection): void {
  for (const statement of judged.paths.reached) {
    if (statement.isImplied) continue;
    if (statement.kind === "break" || statement.kind === "continue" || statement.kind === "return")
      judgeJump(statement, judged);
    if (statement.kind === "attempt") judgeAttempt(statement, judged);
  }
}

function isInLaterBranch({ block, parent }: Position): boolean {
  return (
    (parent?.kind === "if" && block === parent.otherwise) || (parent?.kind === "attempt" && block === parent.handler)
  );
}

function judgeJump(jump: Statement, { paths, reporter, source }: JudgedSection): void {
  const { kind, span } = jump;
  const value = expressionOf(jump);
  const word = kind === "return" && !value ? "break" : kind;
  const loop = paths.loopAround(jump);
  const chain = paths.outwards(jump);
  // The positions that the message passes on its way to the loop or function.
  const passed = (kind === "return" ? chain : chain.slice(0, chain.indexOf(loop as Loop))).map((each) =>
    paths.positionOf(each),
  );

  if (passed.some(isInLaterBranch)) {
    const next = paths.after(jump);
    const { func } = paths.positionOf(jump);
    const isResultUsed = value !== undefined && paths.callersOf(func as Func).some((caller) => caller.kind !== "do");
    const isNeedless =
      kind === "continue" ? next.statement === loop : kind === "return" && !next.statement && !isResultUsed;
    const instead =
      kind === "return" && value
        ? "Close the 'if' with 'end' and return after it, or put this under an 'if' of its own."
        : undefined;
    if (!isNeedless)
      reporter.report(difference.lostJump, span, {
        does: `'${word}' does nothing under elif, else or on_error`,
        instead,
      });
    return;
  }
  if (kind === "return" && loop) return reporter.report(difference.returnInLoop, span);
  const unfinished = passed.slice(0, -1).find(({ block, index }) => index + 1 < block.length);
  if (unfinished) {
    const { line } = source.position(unfinished.block[unfinished.index + 1].span.start);
    reporter.report(difference.linesAfterJump, span, { does: `line ${line} still runs after this '${word}'` });
  }
  if (kind === "break" && paths.mayRepeat(loop as Loop)) reporter.report(difference.brokenLoop, span);
}

const stops = ({ kind, isImplied }: Statement): boolean => kind === "stop" && !isImplied;

function judgeAttempt(attempt: StatementOf<"attempt">, { paths, reporter }: JudgedSection): void {
  const { body, handler, caught } = attempt;
  const usesError = contains(
    handler,
    (node) => node.kind === "read" && caught.some(({ name }) => name === node.variable.name),
  );
  if (usesError && paths.mayRepeat(attempt)) reporter.report(difference.firstError, caught[0].span);

  const goesOn =
    handler.length > 0 || paths.after(attempt).statement !== undefined || paths.positionOf(attempt).func !== undefined;
  // Lines that cannot pause run before the plugin starts to catch.
  const firstToPause = body.findIndex(({ kind }) => kind !== "delete");
  if (!goesOn || body[firstToPause]?.kind === "stop") return;
  const nodes: Expression[] = [];
  eachExpression(body, (node) => nodes.push(node));
  for (const block of [body, ...[...calledBy(nodes)].map((func) => func.body)]) {
    eachStatement(block, (statement) => {
      if (stops(statement)) reporter.report(difference.caughtStop, statement.span);
    });
  }
}

/** The released plugin keeps one set of parameters and one result for all calls of a function. */
export function judgeCalls({ paths, reporter }: JudgedSection): void {
  for (const statement of paths.reached) {
    for (const node of nodesOf(statement)) {
      if (node.kind !== "invoke") continue;
      const { func } = node;
      const isResultUsed = statement.kind !== "do" || statement.value !== node;
      if (func === paths.positionOf(statement).func) {
        if (isResultUsed || paths.after(statement).statement) reporter.report(difference.recursion, node.span);
      } else if (isResultUsed && !func.alwaysReturns && paths.mayBeCalledAgain(func)) {
        const does = `${short(func.name)} gives the result of its previous call whenever it ends without 'return'`;
        reporter.report(difference.staleResult, func.span, { does });
      }
    }
  }
}
