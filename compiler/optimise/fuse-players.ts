// Turns a chain such as `AmountOf {Except @alivePlayers @scpPlayers}` into plain loops, which build no list on the way.

import type { Span } from "../../grammar/tokens.js";
import { Library } from "../../runtime/declare/library.js";
import type { Method } from "../../runtime/declare/method.js";
import { isA } from "../../runtime/declare/types.js";
import { importName } from "../../runtime/engine/module.js";
import { newSlot } from "../analyse/scopes.js";
import { data, local, logical, native, negated, support } from "../build-ir.js";
import type { Expression, ExpressionOf, Slot } from "../ir.js";
import { someNode } from "../walk.js";
import type { Lowerer } from "./lowerer.js";

type Call = ExpressionOf<"call"> & { readonly method: Method };

/** Those of a list who pass all the tests. */
interface Part {
  readonly list: Slot;
  readonly tests: readonly Expression[];
  /** Whether a player is in the list, without a search. Absent where the tests tell that already. */
  isListed?(): Expression;
}

/** A `Join` repeats the tests of its earlier parts in each later one, so a longer chain is left to the methods. */
const MOST_FUSED = 12;

export function fusePlayers(node: Expression, lowerer: Lowerer): Expression | undefined {
  if (node.kind !== "call" || !node.method) return undefined;
  const counts = node.method.countsPlayers === true;
  const chain = counts ? node.args[0] : node;
  if (!isFusible(chain, lowerer.library) || lengthOf(chain) > MOST_FUSED) return undefined;
  if (!counts && node.method.holds && node.method.isEveryone) return undefined;
  return new Scan(node.span, lowerer).build(chain, counts);
}

function lengthOf(node: Expression): number {
  return node.kind === "call" ? node.args.reduce((sum, each) => sum + lengthOf(each), 1) : 0;
}

/** The property that a `Filter` compares, if `===` can compare it and reading it cannot fail. */
function filteredProperty({ args: [, name] }: Call, library: Library): string | undefined {
  const found = name.kind === "constant" ? library.member("ser", "player", String(name.value)) : undefined;
  if (found?.table.owner !== "player" || found.member.needs) return undefined;
  return (["text", "number", "bool"] as const).some((type) => isA(found.member.type, type)) ? found.name : undefined;
}

function isFusible(node: Expression, library: Library): node is Call {
  if (node.kind !== "call" || !node.method || node.args.some(({ kind }) => kind === "omitted")) return false;
  const { holds, combines, comparesProperty } = node.method;
  // A scan tests players once every operand is known, so an operand must not be able to change them.
  const mayAct = (part: Expression): boolean =>
    part.kind === "invoke" ||
    (part.kind === "call" && !part.method?.pure && !part.method?.playerCount && !part.method?.holds);
  if (someNode(node, mayAct)) return false;
  if (comparesProperty) return filteredProperty(node as Call, library) !== undefined;
  // Another list might hold a player twice, which Join must not.
  if (combines === "join")
    return node.args.every((each) => each.type === "player" || isDrawnFromVariable(each, library));
  return holds !== undefined || combines !== undefined;
}

function isDrawnFromVariable(node: Expression, library: Library): boolean {
  if (!isFusible(node, library)) return false;
  return (
    node.method.holds !== undefined || node.method.combines === "join" || isDrawnFromVariable(node.args[0], library)
  );
}

class Scan {
  private readonly params: Slot[] = [];
  private readonly args: Expression[] = [];
  private readonly player: Slot = { ...newSlot("player", true), type: "player" };

  constructor(
    private readonly span: Span,
    private readonly lowerer: Lowerer,
  ) {}

  build(chain: Call, counts: boolean): Expression {
    const { span, params, args, player } = this;
    const loops = this.partsOf(chain).map(({ list, tests }) => ({ list, test: this.allOf(tests) }));
    return { kind: "scan", span, type: counts ? "whole" : "players", params, args, player, loops, counts };
  }

  private get current(): Expression {
    return local(this.player, this.span);
  }

  private allOf(tests: readonly Expression[]): Expression {
    return tests.length === 0 ? data(true, this.span) : tests.reduce((left, right) => logical("&&", left, right));
  }

  /** Hands a value to the scan's function. */
  private pass(name: string, value: Expression): Slot {
    const slot = newSlot(name, true);
    this.params.push(slot);
    this.args.push(value);
    return slot;
  }

  private partsOf(node: Call): Part[] {
    const { method, args, span } = node;
    if (method.holds) return [this.variable(node)];
    let parts = this.operand(node, 0);
    const narrowed = (all: Part[], test: Expression): Part[] =>
      all.map((part) => ({ ...part, tests: [...part.tests, test] }));
    if (method.comparesProperty) {
      const name = filteredProperty(node, this.lowerer.library) as string;
      const property = this.lowerer.lowerAll({
        kind: "member",
        span,
        type: "any",
        space: "ser",
        target: this.current,
        name,
        nameSpan: span,
      });
      const value = this.lowerer.lowerAll(args[2]);
      return narrowed(
        parts,
        native("===", property, value.kind === "constant" ? value : local(this.pass("wanted", value), span)),
      );
    }
    for (let index = 1; index < args.length; index++) {
      if (method.combines === "join")
        parts = [...parts, ...narrowed(this.operand(node, index), negated(this.isIn(parts)))];
      else {
        const isInside = this.isIn(this.operand(node, index, true));
        parts = narrowed(parts, method.combines === "except" ? negated(isInside) : isInside);
      }
    }
    return parts;
  }

  private variable({ method, span }: Call): Part {
    const imported = (name: string, args: Expression[]): Expression => ({
      kind: "imported",
      span,
      type: "any",
      name,
      args,
    });
    const list = this.pass("players", imported(importName.candidates(method.name), []));
    return { list, tests: [imported(importName.holds(method.name), [this.current])] };
  }

  /** With `isOnlySearched`, nothing will go through its list. */
  private operand(call: Call, index: number, isOnlySearched = false): Part[] {
    const { method, span } = call;
    const given = call.args[index];
    if (isFusible(given, this.lowerer.library) && !(isOnlySearched && given.method.combines === "join"))
      return this.partsOf(given);
    const value = this.lowerer.lowerAll(given);
    if (isOnlySearched && value.type === "player") {
      const list = this.pass("other", value);
      return [{ list, tests: [], isListed: () => native("===", this.current, local(list, span)) }];
    }
    const position = Math.min(index, method.params.length - 1);
    const players = this.lowerer.argument(method.name, position, method.params[position], value, call);
    const list = this.pass("players", isOnlySearched ? support("playerGroup", [players], span) : players);
    return [{ list, tests: [], isListed: () => support("isAmong", [this.current, local(list, span)], span, "bool") }];
  }

  private isIn(parts: readonly Part[]): Expression {
    const each = parts.map(({ tests, isListed }) => this.allOf(isListed ? [...tests, isListed()] : tests));
    return each.reduce((left, right) => logical("||", left, right));
  }
}
