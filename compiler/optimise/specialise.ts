// Turns each expression into low-level ones. With the optimiser on, what the analyses proved selects native
// operators and drops tests; with it off, every operation takes the general way.
import type { Library } from "../../runtime/declare/library.js";
import { ALL, type Param } from "../../runtime/declare/param.js";
import { heldBy, isA, type Type } from "../../runtime/declare/types.js";
import { takesAnyOwner } from "../../runtime/engine/dispatch.js";
import type { Env } from "../../runtime/engine/env.js";
import type { Support } from "../../runtime/engine/module-helpers.js";
import { ANY_OWNER, importName } from "../../runtime/engine/module.js";
import { noteCompiling } from "../../runtime/memory.js";
import { Duration } from "../../runtime/values/value.js";
import { resolveMember } from "../analyse/members.js";
import { isTypedInput, mayBeLocal } from "../analyse/scopes.js";
import { mayBeNull } from "../analyse/types.js";
import { array, data, isArithmetic, logical, mayBeGlobal, native, negated, support } from "../build-ir.js";
import type { ArithmeticOperator, Expression, ExpressionOf, Section, Slot, Statement, Temp, Variable } from "../ir.js";
import { rewriteChildren } from "../walk.js";
import { Estimator } from "./estimate/estimator.js";
import { foldAll } from "./fold.js";
import { fusePlayers } from "./fuse-players.js";
import { inlineOperands, isInert } from "./inline.js";
import { mayHoldLeavers } from "./leavers.js";
import type { Lowerer } from "./lowerer.js";
import { inferPlaces } from "./places.js";

const ON_NUMBERS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" } as const;
const ON_ANYTHING = { "+": "plus", "-": "minus", "*": "times", "/": "over", "%": "modulo" } as const;

export class Specialiser implements Lowerer {
  private readonly places: ReadonlyMap<Expression, number> | undefined;
  private readonly estimator: Estimator | undefined;
  private readonly stale: ReadonlySet<Slot>;

  constructor(
    private readonly section: Section,
    readonly library: Library,
    private readonly isOn: boolean,
  ) {
    this.stale = mayHoldLeavers(section);
    if (!isOn) return;
    this.places = inferPlaces(section);
    this.estimator = new Estimator(section, this.places, this);
  }

  private is(node: Expression, type: Type): boolean {
    return this.isOn && isA(node.type, type);
  }

  private unless(type: Type, name: keyof Support, node: Expression, ...more: Expression[]): Expression {
    return this.is(node, type) ? node : support(name, [node, ...more], node.span, type);
  }

  block(statements: readonly Statement[]): void {
    statements.forEach((statement) => {
      noteCompiling(statement.nodes?.length ?? 1);
      this.statement(statement);
      statement.nodes &&= undefined;
    });
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "do":
        statement.value = this.expression(statement.value, true);
        return;
      case "assign":
        statement.value =
          this.estimator?.assignment(statement) ?? this.fit(this.expression(statement.value), statement.variable);
        return;
      case "return":
        statement.value &&= this.expression(statement.value);
        return;
      case "wait": {
        const time = this.expression(statement.value);
        const isKnown = time.kind === "constant" && time.value instanceof Duration;
        statement.value = isKnown
          ? data((time.value as Duration).ms, time.span)
          : support("milliseconds", [time], time.span);
        return;
      }
      case "waitUntil":
        statement.condition = this.condition(statement.condition);
        return;
      case "if": {
        const condition = (statement.condition = this.condition(statement.condition));
        const outcome = condition.kind === "constant" ? condition.value : undefined;
        if (outcome === false) statement.then = [];
        if (outcome === true) statement.otherwise = [];
        this.block(statement.then);
        this.block(statement.otherwise);
        return;
      }
      case "attempt":
        this.block(statement.body);
        this.block(statement.handler);
        return;
      case "loop":
        if (statement.subject) statement.subject = this.subject(statement.form, statement.subject);
        this.block(statement.body);
    }
  }

  private condition(node: Expression): Expression {
    return this.unless("bool", "test", this.expression(node));
  }

  private subject(form: string, node: Expression): Expression {
    if (form === "while") return this.condition(node);
    const value = this.expression(node);
    if (form === "over") return this.items(value);
    return value.kind === "constant" && value.type === "whole" && (value.value as number) >= 0
      ? value
      : support("passes", [value], value.span);
  }

  /** The type stays, so that the emitter can tell whether the items fit their variable. */
  private items(value: Expression): Expression {
    if (value.kind === "scan" && !value.counts) return value;
    const name = this.is(value, "players") ? "playerList" : this.is(value, "collection") ? "itemsOf" : "items";
    return support(name, [value], value.span, this.isOn ? value.type : "any");
  }

  private fit(value: Expression, { name }: Variable): Expression {
    return mayBeGlobal(name) ? this.unless(heldBy(name), "fit", value, data(name, value.span)) : value;
  }

  private expression(root: Expression, isDiscarded = false): Expression {
    const folded = this.isOn ? foldAll(root) : root;
    if (folded.kind !== "invoke") return this.lowerAll(folded);
    rewriteChildren(folded, this.lowerAll);
    return this.invoke(folded, isDiscarded);
  }

  readonly lowerAll = (node: Expression): Expression => {
    const faster = this.estimator && (this.estimator.expression(node) ?? fusePlayers(node, this));
    if (faster) return faster;
    const wasCall = node.kind === "soft" && node.value.kind === "call";
    rewriteChildren(node, this.lowerAll);
    if (node.kind === "soft") return this.soft(node, wasCall);
    return node.kind === "invoke" ? this.invoke(node, false) : this.lower(node);
  };

  private lower(node: Expression): Expression {
    switch (node.kind) {
      case "read":
        return this.withoutLeavers(this.read(node), node.variable);
      case "exists":
        return this.exists(node);
      case "binary":
        return isArithmetic(node.operator) ? this.arithmetic(node, node.operator) : this.comparison(node);
      case "logical":
        return {
          ...node,
          left: this.unless("bool", "truth", node.left),
          right: this.unless("bool", "truth", node.right),
        };
      case "let":
        return this.isOn && node.holdsOperands ? inlineOperands(node) : node;
      case "text":
        return support("text", [node], node.span, "text");
      case "call":
        return this.call(node);
      case "member":
        return this.nullSafe(node);
      default:
        return node;
    }
  }

  private withoutLeavers(value: Expression, { name, slot, isSet }: Variable): Expression {
    const isOwn = isSet || isTypedInput(slot, this.section);
    if (heldBy(name) !== "players" || (isOwn && !this.stale.has(slot))) return value;
    return support("present", [value], value.span, "players");
  }

  private read({ variable: { slot, name, isSet }, span, type }: ExpressionOf<"read">): Expression {
    const local: Expression = { kind: "local", span, type, slot };
    const cell: Expression = { kind: "cell", span, type: "any", name };
    if (isSet && this.isOn) return local;
    if (!mayBeGlobal(name) || isTypedInput(slot, this.section))
      return support("supplied", [local, data(name, span)], span, type);
    return mayBeLocal(slot, this.section)
      ? support("either", [local, cell], span, type)
      : support("global", [cell], span, type);
  }

  private exists({ variable: { slot, name }, span }: ExpressionOf<"exists">): Expression {
    const left = native("!==", { kind: "local", span, type: "any", slot }, data(undefined, span));
    const right = support("exists", [{ kind: "cell", span, type: "any", name }], span, "bool");
    if (!mayBeGlobal(name) || isTypedInput(slot, this.section)) return left;
    return mayBeLocal(slot, this.section)
      ? { kind: "logical", span, type: "bool", operator: "||", left, right }
      : right;
  }

  private arithmetic(node: ExpressionOf<"binary">, operator: ArithmeticOperator): Expression {
    const { left, right, span, type } = node;
    const both = (wanted: Type): boolean => this.is(left, wanted) && this.is(right, wanted);
    if (both("whole") && operator === "%") {
      return native(
        "%",
        left,
        right.kind === "constant" && right.value !== 0 ? right : support("divisor", [right], span),
        type,
      );
    }
    if (both("whole") && operator === "*") return support("multiplyWhole", [left, right], span, type);
    if (both("whole") && operator !== "/") return support("whole", [native(operator, left, right, type)], span, type);
    const places = this.places?.get(node);
    if (places && operator !== "/" && operator !== "%")
      return support(`${ON_NUMBERS[operator]}Scaled`, [left, right, data(10 ** places, span)], span, type);
    if (both("number")) return support(ON_NUMBERS[operator], [left, right], span, type);
    if (operator === "+" && this.is(left, "text") && (this.is(right, "text") || this.is(right, "number"))) {
      return support("text", [{ kind: "text", span, type, parts: [left, this.shown(right)] }], span, type);
    }
    return support(ON_ANYTHING[operator], [left, right], span, type);
  }

  private comparison({ operator, left, right, span }: ExpressionOf<"binary">): Expression {
    const both = (wanted: Type): boolean => this.is(left, wanted) && this.is(right, wanted);
    if (operator !== "==" && operator !== "!=") {
      return both("number")
        ? native(operator, left, right)
        : native(operator, support("order", [left, right], span), data(0, span));
    }
    if (both("bool") && right.kind === "constant")
      return (right.value === true) === (operator === "==") ? left : negated(left);
    if (both("number") || both("text") || both("bool")) return native(operator === "==" ? "===" : "!==", left, right);
    const equal = support("equal", [left, right], span, "bool");
    return operator === "==" ? equal : negated(equal);
  }

  private shown(node: Expression): Expression {
    return this.is(node, "text")
      ? node
      : support(this.is(node, "number") ? "showNumber" : "show", [node], node.span, "text");
  }

  /** A method's failure is never soft, so only the printing of its result needs guarding. */
  private soft(node: ExpressionOf<"soft">, isCall: boolean): Expression {
    const { value, span } = node;
    if (!isCall && !(this.isOn && isInert(value))) return { ...node, value: this.shown(value) };
    return this.is(value, "literal") ? this.shown(value) : support("showSoftly", [value], span, "text");
  }

  private invoke(node: ExpressionOf<"invoke">, isDiscarded: boolean): Expression {
    const { func, span } = node;
    // The one player that it returns may have left.
    const type = node.type === "player" && this.section.waits ? "players" : node.type;
    const call = { ...node, type, args: node.args.map((each, index) => this.fit(each, func.params[index])) };
    return isDiscarded || (this.isOn && func.alwaysReturns)
      ? call
      : support("result", [call, data(func.name, span)], span, type);
  }

  argument(callee: string, index: number, param: Param, given: Expression | undefined, at: Expression): Expression {
    if (!given || given.kind === "omitted") return data(param.default, at.span);
    const isFollowed = param.form === "live" && given.kind === "imported" && given.name.startsWith("@");
    const node =
      given.kind === "wildcard" ? data(ALL, given.span) : isFollowed ? { ...given, isReference: true } : given;
    if (param.passes === "any" || (param.passes && this.is(node, param.passes))) return node;
    if (param.form === "each" && this.is(node, "players")) return node;
    if (param.wildcard && param.accepts[0] === "players" && !param.form && this.is(node, "player"))
      return array([node], node.span);
    if (param.wildcard && param.accepts[0] === "players" && !param.form && this.is(node, "players"))
      return node.kind === "scan" ? node : support("playerList", [node], node.span);
    if (this.isOn && node.kind === "constant" && !param.needs) {
      const converted = attempt(() => param.convert(node.value, undefined as unknown as Env));
      if (isPlain(converted)) return data(converted, node.span);
    }
    const name = importName.argument(callee, index);
    const converted: Expression = { kind: "imported", span: node.span, type: "any", name, args: [node] };
    const mayOnlyBeInvalid = node.kind === "local" && param.passesValid && this.is(node, param.passesValid);
    return mayOnlyBeInvalid ? { ...logical("??", { ...node }, converted), type: node.type } : converted;
  }

  private arguments(
    callee: string,
    params: readonly Param[],
    args: readonly Expression[],
    at: Expression,
  ): Expression[] {
    return params.map((param, index) => {
      if (!param.variadic) return this.argument(callee, index, param, args[index], at);
      const rest = args.slice(index).filter(({ kind }) => kind !== "omitted");
      return array(
        rest.map((each) => this.argument(callee, index, param, each, at)),
        at.span,
      );
    });
  }

  private call(node: ExpressionOf<"call">): Expression {
    const { method, args, span, type } = node;
    if (!method) throw new Error(`${node.name} was not declared, and that was not reported.`);
    const isMany = method.params[0]?.form === "each" && !this.is(args[0], "player");
    const name = isMany ? importName.each(method.name) : method.name;
    return {
      kind: "imported",
      span,
      type,
      name,
      waits: method.waits,
      args: this.arguments(method.name, method.params, args, node),
    };
  }

  private nullSafe(node: ExpressionOf<"member">): Expression {
    const { target, span, type } = node;
    if (!node.passesNull || !mayBeNull(target.type)) return this.member(node);
    const temp: Temp = { value: target };
    const held: Expression = { kind: "temp", span, type: target.type, temp };
    const test = native("===", held, data(null, span));
    const body: Expression = {
      kind: "choose",
      span,
      type,
      test,
      then: data(null, span),
      otherwise: this.member({ ...node, target: held }),
    };
    return { kind: "let", span, type, bindings: [temp], body };
  }

  private member(node: ExpressionOf<"member">): Expression {
    const { space, target, name, args = [], assigned, span, type } = node;
    const found = this.isOn ? resolveMember(this.library, space, target.type, name).only : undefined;
    const setter = found?.member.setter;
    if (!found || (assigned && !setter)) {
      const dynamic = importName.member(space, ANY_OWNER, name);
      return {
        kind: "imported",
        span,
        type,
        name: assigned ? importName.setter(dynamic) : dynamic,
        args: [target, ...(assigned ? [assigned] : args)],
      };
    }
    const known = importName.member(space, found.table.owner, found.name);
    const needsCheck =
      !takesAnyOwner(found) && target.kind !== "constant" && (target.type === "players" || mayBeNull(target.type));
    const owner = needsCheck ? support(isA(target.type, "ref") ? "valid" : "owner", [target], target.span) : target;
    if (assigned && setter) {
      const set = importName.setter(known);
      return {
        kind: "imported",
        span,
        type,
        name: set,
        args: [owner, this.argument(set, 0, setter.param, assigned, node)],
      };
    }
    const { params, needs } = found.member;
    const isInertRead = !params && !needs && (found.table.owner === "player" || isA(found.table.owner, "literal"));
    return {
      kind: "imported",
      span,
      type,
      name: known,
      isInert: isInertRead,
      args: [owner, ...this.arguments(known, params ?? [], args, node)],
    };
  }
}

/** A constant that only became one by folding may be wrong for its parameter. That is for the run to report. */
function attempt(convert: () => unknown): unknown {
  try {
    return convert();
  } catch (error) {
    return error;
  }
}

function isPlain(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isPlain) : value === null || typeof value !== "object";
}
