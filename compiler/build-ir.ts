// Short ways to make IR nodes.
import type { Library } from "../runtime/declare/library.js";
import { heldBy, typeOf, type Type } from "../runtime/declare/types.js";
import type { Support } from "../runtime/engine/module-helpers.js";
import type { Value } from "../runtime/values/value.js";
import type { ArithmeticOperator, Expression, NativeOperator, Section, Slot, Span, Variable } from "./ir.js";

export function constant(value: Value, span: Span, isBare?: boolean): Expression {
  return { kind: "constant", span, type: typeOf(value), value, isBare };
}

export function invalid(span: Span): Expression {
  return { kind: "invalid", span, type: "never" };
}

export function variable(name: string, span: Span): Variable {
  return { name, span, slot: undefined as unknown as Slot, isSet: false };
}

export function read(name: string, span: Span): Expression {
  return { kind: "read", span, type: "any", variable: variable(name, span) };
}

export function exists(name: string, span: Span): Expression {
  return { kind: "exists", span, type: "bool", variable: variable(name, span) };
}

export function isFalse(value: Expression, span: Span = value.span): Expression {
  return { kind: "binary", span, type: "bool", operator: "==", left: value, right: constant(false, span) };
}

export function text(parts: Expression[], span: Span): Expression {
  if (parts.length > 1) return { kind: "text", span, type: "text", parts };
  const only = parts[0] ?? constant("", span);
  return only.kind === "constant" ? constant(only.value, span, only.isBare) : only;
}

export function array(items: Expression[], span: Span): Expression {
  return { kind: "array", span, type: "any", items };
}

export function call(
  library: Library,
  name: string,
  args: Expression[],
  span: Span,
  nameSpan: Span = span,
): Expression {
  return { kind: "call", span, type: "any", name, nameSpan, method: library.method(name), args };
}

export function data(value: unknown, span: Span): Expression {
  return { kind: "data", span, type: "any", value };
}

export function support(name: keyof Support, args: Expression[], span: Span, type: Type = "any"): Expression {
  return { kind: "support", span, type, name, args };
}

export function section(fields: Pick<Section, "name" | "span" | "trigger" | "inputs" | "takesAnyInput">): Section {
  const { name, span, trigger, inputs, takesAnyInput } = fields;
  return {
    name,
    span,
    trigger,
    inputs,
    takesAnyInput,
    body: [],
    functions: [],
    byName: false,
    slots: new Map(),
    waits: false,
    sharesFunctions: false,
    outline: undefined,
  };
}

export function mayBeGlobal(name: string): boolean {
  return heldBy(name) !== "any";
}

export function isArithmetic(operator: string | undefined): operator is ArithmeticOperator {
  return operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "%";
}

export function native(operator: NativeOperator, left: Expression, right: Expression, type: Type = "bool"): Expression {
  return { kind: "native", span: left.span, type, operator, left, right };
}

export function negated(node: Expression): Expression {
  if (node.kind === "not") return node.value;
  if (node.kind !== "native" || (node.operator !== "===" && node.operator !== "!=="))
    return { kind: "not", span: node.span, type: "bool", value: node };
  return { ...node, operator: node.operator === "===" ? "!==" : "===" };
}

export function local(slot: Slot, span: Span, type: Type = slot.type): Expression {
  return { kind: "local", span, type, slot };
}

export function logical(operator: "&&" | "||" | "??", left: Expression, right: Expression): Expression {
  return { kind: "logical", span: left.span, type: "bool", operator, left, right };
}
