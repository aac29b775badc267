// Decides what moves into functions of its own. V8 runs a loop several times slower inside a generator, or on
// variables that a closure shares, so a loop that cannot wait gets a plain function and copies of its variables.
import { fitted } from "../../grammar/tokens.js";
import { mayBeLocal } from "../analyse/scopes.js";
import type { Expression, Loop, Section, Slot, Statement, Variable } from "../ir.js";
import { outlineOf } from "../outline.js";
import {
  bindingsOf,
  blocksOf,
  blockWaits,
  bodiesOf,
  contains,
  eachNode,
  eachStatement,
  nodesOf,
  nodeWaits,
  someNode,
  someStatement,
  targetOf,
} from "../walk.js";

const isCall = ({ kind }: Expression): boolean => kind === "invoke";

interface Uses {
  readonly counts: Map<Slot, number>;
  readonly written: Set<Slot>;
  readonly declared: Set<Slot>;
}

function usesIn(blocks: readonly (readonly Statement[])[], section: Section): Uses {
  const uses: Uses = { counts: new Map(), written: new Set(), declared: new Set() };
  const count = (slot: Slot): void => void uses.counts.set(slot, (uses.counts.get(slot) ?? 0) + 1);

  function write({ slot }: Pick<Variable, "slot">): void {
    if (!mayBeLocal(slot, section)) return;
    count(slot);
    uses.written.add(slot);
  }

  for (const block of blocks) {
    eachStatement(block, (statement) => {
      for (const node of nodesOf(statement)) {
        if (node.kind === "local") count(node.slot);
        if (node.kind === "let") for (const { slot } of node.bindings) if (slot) write({ slot });
      }
      for (const binding of bindingsOf(statement)) {
        if (binding.slot.isBlock) uses.declared.add(binding.slot);
        write(binding);
      }
      const target = targetOf(statement);
      if (target) write(target);
    });
  }
  return uses;
}

export function lift(section: Section): void {
  const bodies = bodiesOf(section);
  let total: Uses["counts"] | undefined;
  const { statements, nodes } = outlineOf(section);
  // A part of a text catches the failure of a function in it, as `attempt` does.
  const mayCatch =
    statements.some(({ kind }) => kind === "attempt") ||
    nodes.some((node) => node.kind === "soft" && someNode(node.value, isCall));
  const inFunctions = usesIn(bodies.slice(1), section).counts;
  const borrows = section.functions.some(({ params }) => params.some(({ slot }) => !slot.isBlock));
  section.sharesFunctions = !borrows && [...inFunctions.keys()].every(({ isBlock }) => isBlock);

  function liftLoop(loop: Loop): Loop["lifted"] {
    const { counts, written, declared } = usesIn([[loop]], section);
    const outer = [...counts.keys()].filter((slot) => !declared.has(slot));
    const isScratch = (slot: Slot): boolean =>
      !slot.isBlock &&
      !slot.mayBeUnset &&
      !slot.input &&
      counts.get(slot) === (total ??= usesIn(bodies, section).counts).get(slot);
    const captures = outer.filter((slot) => !isScratch(slot));
    const writes = captures.filter((slot) => written.has(slot));
    return { captures: fitted(captures), writes: fitted(writes), locals: fitted(outer.filter(isScratch)) };
  }

  /** An error that is caught outside a loop would skip the writing back of its variables and steps. */
  function visit(block: readonly Statement[], isSlowHome: boolean): void {
    for (const statement of block) {
      if (statement.kind === "attempt") visit(statement.handler, isSlowHome);
      else if (statement.kind !== "loop" || !isSelfContained(statement))
        blocksOf(statement).forEach((inner) => visit(inner, isSlowHome));
      else {
        statement.ownsSteps = true;
        if (isSlowHome && !section.byName) statement.lifted = liftLoop(statement);
      }
    }
  }

  visit(section.body, section.waits || !section.sharesFunctions);
  if (!mayCatch) for (const func of section.functions) visit(func.body, func.waits || !section.sharesFunctions);
  // V8 optimises a function as soon as a loop in it is hot, knowing nothing of its other lines, and those calls stay slow.
  for (const line of section.sharesFunctions && !section.byName ? section.body : []) {
    if (line.kind === "loop" && !line.ownsSteps && !blockWaits([line]) && !hasLiftedLoop(line))
      line.lifted = liftLoop(line);
  }
  for (const node of nodes) if (node.kind === "soft") liftSoft(node);
}

function isSelfContained(loop: Loop): boolean {
  return !blockWaits([loop]) && !contains([loop], isCall) && !someStatement(loop.body, ({ kind }) => kind === "return");
}

function hasLiftedLoop({ body }: Loop): boolean {
  return someStatement(body, (line) => line.kind === "loop" && line.lifted !== undefined);
}

/** A part of a text needs a `try`. In a closure, that would move its variables off the stack. */
function liftSoft(soft: Extract<Expression, { kind: "soft" }>): void {
  if (someNode(soft.value, (node) => isCall(node) || nodeWaits(node))) return;
  const captures = new Set<Slot>();
  eachNode(soft.value, (node) => {
    if (node.kind === "local") captures.add(node.slot);
  });
  soft.captures = fitted([...captures]);
}
