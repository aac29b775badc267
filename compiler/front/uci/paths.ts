// Paths, calls and sums. Each node gets a first type here, since what a name means can depend on what it follows.
import { toArray } from "../../../grammar/tokens.js";
import type { UciToken } from "../../../grammar/uci/lexer.js";
import type * as Tree from "../../../grammar/uci/tree.js";
import { nameFinder } from "../../../runtime/declare/arg.js";
import { INDEX, isUnsimulated, WHERE } from "../../../runtime/declare/member.js";
import { isA, itemOf, present, type Type } from "../../../runtime/declare/types.js";
import { ANY_OWNER, importName } from "../../../runtime/engine/module.js";
import { LIMITS } from "../../../runtime/limits.js";
import { nearest } from "../../../runtime/nearest.js";
import { resolveMember } from "../../analyse/members.js";
import { memberType } from "../../analyse/types.js";
import { constant, invalid, read } from "../../build-ir.js";
import { checkMember } from "../../check/members.js";
import { unknownObject } from "../../diagnostics/actions.js";
import { notSimulated, unknownProperty } from "../../diagnostics/names.js";
import { syntax, tooDeep } from "../../diagnostics/syntax.js";
import {
  uciBracedTarget,
  uciCalculation,
  uciKeyLookup,
  uciMissingItem,
  uciNull,
} from "../../diagnostics/uci-differences.js";
import { meant } from "../../hints/search.js";
import type { Expression, ExpressionOf, Span } from "../../ir.js";
import { classNames, findClass, findEnum, isNamespace, isUnsimulatedClass } from "./classes.js";
import { operation, variableName, type Context } from "./context.js";
import { findRoot, rootNames } from "./roots.js";
import { asMemberOf, lowerAtom, lowerValue } from "./values.js";

export const ARITHMETIC: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "&": "and",
  "|": "or",
  "^": "xor",
};

/** `next` is the member that follows, which tells `Player.Health` from the class's `Player.ReadyList`. */
export function lowerPath(node: Tree.Expression, outer: Context, next?: string): Expression {
  const context = { ...outer, depth: outer.depth + 1 };
  const span = context.place(node);
  if (context.depth > LIMITS.nesting) {
    context.reporter.report(tooDeep, span);
    return invalid(span);
  }
  const name = qualifiedName(node, context);
  if (name) return lowerName(name, node.kind !== "name", next, context);
  switch (node.kind) {
    case "negate": {
      const value = lowerPath(node.value, context);
      return value.kind === "constant" && typeof value.value === "number"
        ? constant(-value.value + 0, span)
        : operation("multiply", [value, constant(-1, span)], span, context);
    }
    case "binary":
      context.reporter.report(uciCalculation, span);
      return operation(
        ARITHMETIC[node.operator.text],
        [lowerPath(node.left, context), lowerPath(node.right, context)],
        span,
        context,
      );
    case "member":
      return (
        lowerEnumMember(node, context) ??
        member(lowerPath(node.target, context, node.name.text), node.name.text, context.place(node.name), span, context)
      );
    case "index":
      return lowerIndex(lowerPath(node.target, context), toArray(node.key), span, context);
    case "call":
      return lowerCall(node, span, context);
    default:
      return lowerAtom(node.token, context);
  }
}

/** A name, or the last part of one such as `UnityEngine.Vector3`. */
function qualifiedName(node: Tree.Expression, context: Context): UciToken | undefined {
  if (node.kind === "name") return node.token;
  let space = node.kind === "member" && !isNamespace(node.name.text) ? node.target : undefined;
  while (space?.kind === "member" && isNamespace(space.name.text)) space = space.target;
  const isQualified =
    space?.kind === "name" && isNamespace(space.token.text) && !isValueName(space.token.text, context);
  return isQualified && node.kind === "member" ? node.name : undefined;
}

export function isValueName(name: string, context: Context): boolean {
  return (
    context.variables.has(variableName(name)) || findRoot(name, context) !== undefined || name.toLowerCase() === "item"
  );
}

export function isTypeName(name: string, { library }: Context): boolean {
  return (
    findClass(name, library) !== undefined ||
    findEnum(name, library) !== undefined ||
    isUnsimulatedClass(name, library) ||
    isNamespace(name)
  );
}

function lowerName(token: UciToken, isQualified: boolean, next: string | undefined, context: Context): Expression {
  const { variables, library } = context;
  const span = context.place(token);
  const type = isQualified ? undefined : variables.get(variableName(token.text));
  if (type) return { ...read(variableName(token.text), span), type };
  const has = (owner: Type): boolean =>
    next !== undefined &&
    (resolveMember(library, "uci", owner, next).candidates.length > 0 ||
      isUnsimulated(library.tablesFor("uci", owner), next));
  const root = isQualified ? undefined : lowerRoot(token.text, span, context);
  const table = findClass(token.text, library);
  // `FirearmItem.List` asks a class that is not simulated, though events also supply something of its name.
  if (
    root &&
    !table &&
    next &&
    !has(root.type) &&
    isUnsimulatedClass(token.text, library) &&
    /^(List|Dictionary|Get|TryGet)$/i.test(next)
  )
    return lowerUnknown(token, true, context);
  if (root && (!table || has(root.type) || !has(table.owner))) return root;
  const isInstanceMeant =
    table &&
    !has(table.owner) &&
    has(token.text.toLowerCase() === "player" ? "player" : `ref:${table.classNames?.[0]}`);
  if (table && !isInstanceMeant) return constant({ kind: table.owner.slice("ref:".length) }, span);
  return lowerUnknown(token, isQualified, context);
}

function lowerRoot(name: string, span: Span, context: Context): Expression | undefined {
  const root = findRoot(name, context);
  const isItem = name.toLowerCase() === "item";
  const fallback = isItem ? { ...read("item", span), type: "ref:Item" as const } : constant(null, span);
  if (isItem && !root)
    context.reporter.report(uciMissingItem, span, {
      does: `On${context.event?.name} supplies no Item`,
      instead: "Write Player.CurrentItem.",
    });
  if (!root) return isItem ? fallback : undefined;
  const { names, type, isList } = root;
  const field: Expression = {
    kind: "field",
    span,
    type: isItem && !context.event ? "ref:Item" : type,
    target: read("event", span),
    names,
    fallback,
  };
  return isList
    ? ({ ...operation("list", [{ ...field, type: "any" }], span, context), declared: type, type } as Expression)
    : field;
}

function lowerUnknown(token: UciToken, isQualified: boolean, context: Context): Expression {
  const { reporter, library, event, variables } = context;
  const span = context.place(token);
  const isSuppliedElsewhere = !isQualified && findRoot(token.text, { library, event: undefined }) !== undefined;
  const near = isSuppliedElsewhere
    ? undefined
    : nearest(token.text, [...variables.keys(), ...rootNames(context), ...classNames(library)]);
  if (!isSuppliedElsewhere && (isUnsimulatedClass(token.text, library) || (isQualified && !near))) {
    reporter.report(notSimulated, span, token.text);
    return operation("unsimulated", [constant(token.text, span)], span, context);
  }
  const mayBeGiven = !event && !near;
  reporter.report(
    unknownObject,
    span,
    token.text,
    event && `On${event.name}`,
    near,
    rootNames(context),
    mayBeGiven ? "warning" : "error",
  );
  return mayBeGiven
    ? operation("given", [read("event", span), constant(token.text.toLowerCase(), span)], span, context)
    : invalid(span);
}

function lowerEnumMember(
  { target, name, ...node }: Extract<Tree.Expression, { kind: "member" }>,
  context: Context,
): Expression | undefined {
  const owner = qualifiedName(target, context);
  const enumName =
    owner && !context.variables.has(variableName(owner.text)) ? findEnum(owner.text, context.library) : undefined;
  if (!enumName) return undefined;
  const members = context.library.enums.get(enumName);
  const found = members ? nameFinder(members, true)(name.text) : name.text;
  if (found !== undefined) return constant(found, context.place(node));
  context.reporter.report(
    unknownProperty,
    context.place(name),
    name.text,
    enumName,
    meant(name.text, members ?? []),
    "error",
  );
  return invalid(context.place(node));
}

export function member(
  target: Expression,
  name: string,
  nameSpan: Span,
  span: Span,
  { library }: Context,
  args?: Expression[],
): Expression {
  // What follows something that is not simulated cannot be checked either.
  if (target.kind === "call" && target.name === "uci::unsimulated") return target;
  const node: ExpressionOf<"member"> = {
    kind: "member",
    span,
    type: "any",
    space: "uci",
    target,
    name,
    nameSpan,
    args,
    passesNull: target.kind !== "constant",
  };
  return { ...node, type: memberType(node, library) };
}

function lowerIndex(target: Expression, key: readonly UciToken[], span: Span, context: Context): Expression {
  const [first, sign] = key;
  if (!first) {
    context.reporter.report(
      syntax,
      span,
      "These brackets are empty.",
      "Put a number, a word or Property=value in them.",
    );
    return invalid(span);
  }
  if (key.length === 1 && /^(random|first|last|count|any)$/i.test(first.text))
    return member(target, first.text, context.place(first), span, context);
  if (sign?.text === "=" || sign?.text === "==") return lowerPredicate(target, key, span, context);
  if (!isA(present(target.type), "collection") && target.type !== "any") context.reporter.report(uciKeyLookup, span);
  return member(target, INDEX, span, span, context, [lowerValue(key, context)]);
}

/** The first element for which `Property=value` holds. */
export function lowerPredicate(
  target: Expression,
  [property, , ...wanted]: readonly UciToken[],
  span: Span,
  context: Context,
): Expression {
  const propertySpan = context.place(property);
  const element: Expression = { kind: "omitted", span, type: itemOf(present(target.type)) };
  const sample = member(element, property.text, propertySpan, span, context) as ExpressionOf<"member">;
  checkMember(sample, context.library, context.reporter);
  const getter: Expression = {
    kind: "imported",
    span,
    type: "any",
    name: importName.member("uci", ANY_OWNER, property.text),
    args: [],
    isReference: true,
  };
  const value =
    wanted.length === 0 ? constant("", span) : asMemberOf(sample.type, lowerValue(wanted, context), context);
  return member(target, WHERE, span, span, context, [getter, value]);
}

function lowerCall(node: Extract<Tree.Expression, { kind: "call" }>, span: Span, context: Context): Expression {
  const runs = toArray(node.args).map(toArray);
  let name = node.name?.text ?? "new";
  if (node.target.kind === "placeholder")
    context.reporter.report(uciBracedTarget, context.place(node.target), {
      does: "a call's target has no braces",
      instead: "Write Player::Method(…).",
    });
  const target = lowerPath(node.target, context, name);
  // C# picks between the whole and the fractional form of a method by how its numbers are written.
  const hasFraction = runs.flat().some(({ type, text }) => type === "number" && /[.f]/.test(text));
  if (hasFraction && resolveMember(context.library, "uci", target.type, `${name}Float`).candidates.length > 0)
    name += "Float";
  const generic = toArray(node.generic ?? null)
    .slice(-1)
    .map((token) => constant(token.text, context.place(token), true));
  const args = runs.map((run): Expression => {
    const value = lowerValue(run, context);
    if (value.kind === "constant" && value.value === null) context.reporter.report(uciNull, value.span);
    return value;
  });
  return member(target, name, node.name ? context.place(node.name) : span, span, context, [...generic, ...args]);
}
