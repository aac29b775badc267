// Infers a type for every expression. A variable's type covers everything that the section stores in it.
import type { Library } from "../../runtime/declare/library.js";
import { heldBy, isA, itemOf, join, nullable, type Type } from "../../runtime/declare/types.js";
import { isArithmetic, mayBeGlobal } from "../build-ir.js";
import type { Expression, ExpressionOf, Func, Section, Slot, Statement, Variable } from "../ir.js";
import { outlineOf } from "../outline.js";
import { eachStatement, nodesOf } from "../walk.js";
import { resolveMember } from "./members.js";
import { isTypedInput } from "./scopes.js";

/** Rounds after which a type that still changes is widened at once, so that long chains of variables stay cheap. */
const PATIENCE = 6;

class Inference {
  private changed = true;
  private round = 0;
  /** Whose types this round has used. A change to any other needs no further round. */
  private readonly used = new Set<Slot | Func>();

  constructor(
    private readonly section: Section,
    private readonly library: Library,
  ) {}

  run(): void {
    const { section } = this;
    const called = new Set(outlineOf(section).invokes.map(({ func }) => func));
    const uncalled = section.functions.filter((func) => !called.has(func));
    for (const param of uncalled.flatMap(({ params }) => params)) this.store(param, "any");
    do {
      this.used.clear();
      this.changed = false;
      this.round++;
      if (this.round === PATIENCE) this.widenAll();
      eachStatement(section.body, (statement) => this.statement(statement, undefined));
      section.functions.forEach((func) => eachStatement(func.body, (statement) => this.statement(statement, func)));
    } while (this.changed);
  }

  private widenAll(): void {
    for (const func of this.section.functions) {
      func.returns = "any";
      func.params.forEach((param) => this.store(param, "any"));
    }
    for (const line of outlineOf(this.section).statements) if (line.kind === "assign") this.store(line.variable, "any");
  }

  private store({ slot }: Variable, type: Type): void {
    const held = heldBy(slot.name);
    const joined = join(slot.type, isA(type, held) ? type : held);
    this.changed ||= joined !== slot.type && this.used.has(slot);
    slot.type = joined;
  }

  private statement(statement: Statement, func: Func | undefined): void {
    const nodes = nodesOf(statement);
    let root: Expression | undefined;
    for (let index = 0; index < nodes.length; index++) {
      root = nodes[index];
      if (root.kind !== "constant") root.type = this.typeOf(root);
    }
    if (statement.kind === "assign" && statement.scope !== "global")
      this.store(statement.variable, statement.value.type);
    if (statement.kind === "attempt") statement.caught.forEach((binding) => this.store(binding, "text"));
    if (statement.kind === "loop" && statement.counter) this.store(statement.counter, "whole");
    if (statement.kind === "loop" && statement.item && root) this.store(statement.item, itemOf(root.type));
    if (statement.kind === "return" && func && root) {
      const joined = join(func.returns, root.type);
      this.changed ||= joined !== func.returns && this.used.has(func);
      func.returns = joined;
    }
  }

  private typeOf(node: Expression): Type {
    switch (node.kind) {
      case "read":
        return this.variableType(node.variable);
      case "binary":
        return binaryType(node);
      case "let":
        return node.body.type;
      case "temp":
        return node.temp.value.type;
      case "call":
        return callType(node);
      case "member":
        return memberType(node, this.library);
      case "invoke":
        return this.resultOf(node);
      default:
        return node.type;
    }
  }

  private resultOf({ func, args }: ExpressionOf<"invoke">): Type {
    func.params.forEach((param, index) => this.store(param, args[index]?.type ?? "any"));
    this.used.add(func);
    return func.returns;
  }

  private variableType({ slot, isSet, name }: Variable): Type {
    this.used.add(slot);
    if (this.section.byName) return heldBy(name);
    if (slot.input && isTypedInput(slot, this.section)) return join(slot.input.type, slot.type);
    return isSet || !(mayBeGlobal(name) || slot.input) ? slot.type : heldBy(name);
  }
}

export function memberType(
  { space, target, name, assigned, passesNull }: ExpressionOf<"member">,
  library: Library,
): Type {
  if (assigned) return "none";
  if (target.type === "never") return "never";
  const { type } = resolveMember(library, space, target.type, name);
  return passesNull && mayBeNull(target.type) ? nullable(type) : type;
}

export function mayBeNull(type: Type): boolean {
  return type === "any" || type.endsWith("?") || isA(type, "ref");
}

function binaryType({ operator, left, right }: ExpressionOf<"binary">): Type {
  if (!isArithmetic(operator)) return "bool";
  if (operator === "+" && left.type === "never") return "never";
  if (operator === "+" && !isA(left.type, "number")) return isA(left.type, "text") ? "text" : "literal";
  return operator !== "/" && isA(left.type, "whole") && isA(right.type, "whole") ? "whole" : "number";
}

/** The decimal places that a call of a method that rounds asks for, if they are written out. */
export function roundedPlaces([, places]: readonly Expression[]): number | undefined {
  if (!places || places.kind === "omitted") return 0;
  return places.kind === "constant" && places.type === "whole" ? (places.value as number) : undefined;
}

function callType({ method, args, declared }: ExpressionOf<"call">): Type {
  if (!method) return "never";
  if (method.rounds && roundedPlaces(args) === 0) return "whole";
  if (!method.returnsByOption) return declared ?? method.returns;
  const index = method.params.findLastIndex(({ choices }) => choices);
  const option =
    args[index]?.kind === "constant"
      ? String(args[index].value).toLowerCase()
      : args[index]
        ? ""
        : method.params[index].default;
  const name = Object.keys(method.returnsByOption).find((each) => each.toLowerCase() === option);
  return name === undefined ? method.returns : method.returnsByOption[name];
}

export function inferTypes(section: Section, library: Library): void {
  new Inference(section, library).run();
}
