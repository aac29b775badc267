// The operators for operands whose kinds the compiler could not prove.
import { OPERAND, SoftError } from "../errors.js";
import * as decimal from "./decimal.js";
import { sameValue } from "./equality.js";
import { describe, show, showNumber, showTimeSpan } from "./show.js";
import { checkTextLength, Duration, isLiteral, isReference, kindOf, type Value } from "./value.js";
import { readBool, readNumber } from "./words.js";

const AS_TEXT = `To compare it as text, put its variable in quotes and braces, as in "{$name}".`;

function toNumber(value: Value, operator: string): number {
  return typeof value === "number" ? value : textToNumber(value, operator);
}

function textToNumber(value: Value, operator: string): number {
  const number = typeof value === "string" ? readNumber(value.trim()) : undefined;
  if (number?.exact) return number.value;
  const why = number ? "which has more than 15 digits" : "which is not a number";
  throw new SoftError(`${operator} cannot work on ${describe(value)}, ${why}.`, OPERAND);
}

/** What `"text" + value` appends. It follows .NET, not interpolation. */
function joined(value: Value): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return value instanceof Duration ? showTimeSpan(value.ms) : show(value);
}

/** Checks text that has just been put together against the limit. */
export function text(built: string): string {
  checkTextLength(built.length);
  return built;
}

export function plus(a: Value, b: Value): number | string {
  return typeof a === "number" && typeof b === "number" ? decimal.add(a, b) : plusAcrossKinds(a, b);
}

function plusAcrossKinds(a: Value, b: Value): number | string {
  return typeof a === "string" ? text(a + joined(b)) : decimal.add(toNumber(a, "+"), toNumber(b, "+"));
}

export function minus(a: Value, b: Value): number {
  return decimal.subtract(toNumber(a, "-"), toNumber(b, "-"));
}

export function times(a: Value, b: Value): number {
  return decimal.multiply(toNumber(a, "*"), toNumber(b, "*"));
}

export function over(a: Value, b: Value): number {
  return decimal.divide(toNumber(a, "/"), toNumber(b, "/"));
}

export function modulo(a: Value, b: Value): number {
  return decimal.remainder(toNumber(a, "%"), toNumber(b, "%"));
}

/** An operand of `and` or `or`, or the other side of a comparison with a bool. */
export function truth(value: Value): boolean {
  if (typeof value === "boolean") return value;
  const bool = typeof value === "number" ? value !== 0 : typeof value === "string" ? readBool(value) : undefined;
  if (bool === undefined) throw new SoftError(`Expected true or false here, but found ${describe(value)}.`);
  return bool;
}

export function equal(a: Value, b: Value): boolean {
  return typeof a === typeof b && typeof a !== "object" ? a === b : equalAcrossKinds(a, b);
}

function equalAcrossKinds(a: Value, b: Value): boolean {
  if (typeof a === "boolean" || typeof b === "boolean") return comparedTruth(a, b) === comparedTruth(b, a);
  if (typeof a !== "object" && typeof b !== "object") return show(a) === show(b);
  if (a === null || b === null) {
    throw new SoftError("An invalid reference cannot be compared. Test it with -> isValid first.");
  }
  if (kindOf(a) !== kindOf(b) && !(isReference(a) && isReference(b))) incomparable(a, b);
  return sameValue(a, b);
}

/** A word that is compared with true or false is rarely the one at fault: somebody typed `true` for an argument. */
function comparedTruth(value: Value, other: Value): boolean {
  if (typeof value !== "string" || readBool(value) !== undefined) return truth(value);
  throw new SoftError(`Cannot compare ${show(other)} with ${describe(value)}. ${AS_TEXT}`, OPERAND);
}

let collator: Intl.Collator | undefined;

/** Below zero when `a` comes first, zero when neither does. */
export function order(a: Value, b: Value): number {
  return typeof a === "number" && typeof b === "number" ? a - b : orderAcrossKinds(a, b);
}

function orderAcrossKinds(a: Value, b: Value): number {
  if (typeof a === "boolean" || typeof b === "boolean") return Number(truth(a)) - Number(truth(b));
  if (typeof a !== "object" && typeof b !== "object") {
    const asText = (value: string | number): string => (typeof value === "number" ? showNumber(value) : value);
    return (collator ??= new Intl.Collator("en")).compare(asText(a), asText(b));
  }
  const [first, second] = [instant(a), instant(b)];
  if (first === undefined || second === undefined || kindOf(a) !== kindOf(b)) incomparable(a, b);
  return first - second;
}

/** The milliseconds of a duration or a date. */
function instant(value: Value): number | undefined {
  return typeof value === "object" && value !== null && "ms" in value ? (value.ms as number) : undefined;
}

function incomparable(a: Value, b: Value): never {
  const asText = typeof a === "string" || typeof b === "string" ? ` ${AS_TEXT}` : "";
  const hint = isLiteral(a) && isLiteral(b) ? asText : " Compare one of its properties instead.";
  throw new SoftError(`Cannot compare ${describe(a)} with ${describe(b)}.${hint}`, OPERAND);
}
