// Decimal arithmetic on doubles. A number stands for the decimal that it prints as, and each result is the exact
// decimal answer rounded to 15 significant digits. Three tiers keep that cheap: whole numbers and those with few
// decimals are recognised inline, the rest track their rounding error in a second double, and BigInt settles
// extreme magnitudes. The `+` before a slow call tells V8 that it gives a number, so the fast result stays unboxed.
import { SoftError } from "../errors.js";
import { exactProduct, exactQuotient, exactRemainder, exactSum } from "./decimal-exact.js";
import { isClearOfHalf } from "./estimate.js";

const LARGEST = 2 ** 96;
const SMALLEST = 1e-28;
/** An enum, because its values are written into the code, where a bundled constant would be loaded on each use. */
const enum Inline {
  /** Adding and removing this rounds to a whole number, faster than `Math.round`. */
  Rounder = 6755399441055744,
  Safe = 9_007_199_254_740_992,
  /** Below this, four roundings together are off by less than half a unit. */
  MostUnits = 1e15,
}
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Finishes `+` or `-` of two whole numbers. Past 2⁵³ the result is rounded twice, so its last digit can be one off. */
export function whole(result: number): number {
  return (result | 0) === result || Math.abs(result) <= Inline.Safe ? result : +tidy(result);
}

export function multiplyWhole(a: number, b: number): number {
  const product = a * b;
  return (product | 0) === product ? product : +longProduct(a, b);
}

/** Rounds a number from outside the script to 15 significant digits. */
export function tidy(number: number): number {
  if (Number.isInteger(number) && Math.abs(number) <= Inline.Safe) return number;
  const rounded = round(number, 0);
  return rounded === rounded ? rounded : inRange(Number(number.toPrecision(15)));
}

/** Rounds to the seven significant digits of the game's floats. */
export function asFloat(number: number): number {
  const scale = scaleOf(number) / 1e8;
  return scale >= 1 ? Math.round(number * scale) / scale : Number(number.toPrecision(7));
}

function inRange(number: number): number {
  const size = Math.abs(number);
  if (!(size <= LARGEST)) throw new SoftError("The result is too large: a number can have at most 29 digits.");
  return size < SMALLEST ? 0 : number;
}

export function add(a: number, b: number): number {
  const sum = a + b;
  if ((sum | 0) === sum) return sum;
  // Numbers of up to six decimals are whole numbers of millionths.
  const first = a * 1e6 + Inline.Rounder - Inline.Rounder;
  const second = b * 1e6 + Inline.Rounder - Inline.Rounder;
  const isExact = first / 1e6 === a && second / 1e6 === b && Math.abs(first) + Math.abs(second) < 1e15;
  return isExact ? (first + second) / 1e6 : +longSum(a, b);
}

export function subtract(a: number, b: number): number {
  return add(a, -b);
}

/** Whether it is the double for a decimal of up to nine digits before the point and six after. */
function isShort(number: number): boolean {
  return Math.abs(number) < 1e9 && (number * 1e6 + Inline.Rounder - Inline.Rounder) / 1e6 === number;
}

export function multiply(a: number, b: number): number {
  // Two factors of up to three decimals, such as a price and a rate, are whole numbers of thousandths.
  const first = a * 1e3 + Inline.Rounder - Inline.Rounder;
  const second = b * 1e3 + Inline.Rounder - Inline.Rounder;
  const product = first * second;
  return first / 1e3 === a && second / 1e3 === b && Math.abs(product) < 1e15 ? product / 1e6 : +longProduct(a, b);
}

// Where the compiler has proved that the result is a whole number of `1 / scale`, rounding to that is enough.

export function addScaled(a: number, b: number, scale: number): number {
  const isSmall = Math.abs(a) + Math.abs(b) < Inline.MostUnits / scale;
  return isSmall ? ((a + b) * scale + Inline.Rounder - Inline.Rounder) / scale : +add(a, b);
}

export function subtractScaled(a: number, b: number, scale: number): number {
  return addScaled(a, -b, scale);
}

export function multiplyScaled(a: number, b: number, scale: number): number {
  const units = a * b * scale;
  return Math.abs(units) < Inline.MostUnits ? (units + Inline.Rounder - Inline.Rounder) / scale : +multiply(a, b);
}

export function divide(a: number, b: number): number {
  const quotient = a / b;
  return isShort(quotient) ? quotient : +longQuotient(a, b);
}

export function remainder(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b && b !== 0 ? (a | 0) % (b | 0) : +longRemainder(a, b);
}

function longRemainder(a: number, b: number): number {
  if (b === 0) dividedByZero();
  if (Number.isInteger(a) && Number.isInteger(b)) return a % b;
  if (!isShort(a) || !isShort(b)) return inRange(exactRemainder(a, b));
  return (Math.round(a * 1e6) % Math.round(b * 1e6)) / 1e6;
}

function dividedByZero(): never {
  throw new SoftError("A number cannot be divided by zero. Check the divisor first.");
}

function longSum(a: number, b: number): number {
  const sum = a + b;
  if (Number.isInteger(a) && Number.isInteger(b)) return whole(sum);
  const part = sum - a;
  const rounded = round(sum, a - (sum - part) + (b - part) + residue(a) + residue(b));
  return rounded === rounded ? rounded : inRange(exactSum(a, b));
}

function longProduct(a: number, b: number): number {
  const product = a * b;
  if (Number.isInteger(a) && Number.isInteger(b) && Math.abs(product) <= Inline.Safe) return product;
  if (isShort(product)) return product;
  const rounded = round(product, productError(a, b) + a * residue(b) + b * residue(a));
  return rounded === rounded ? rounded : inRange(exactProduct(a, b));
}

function longQuotient(a: number, b: number): number {
  if (b === 0) dividedByZero();
  const quotient = a / b;
  if (Number.isSafeInteger(a) && Number.isInteger(b) && a % b === 0) return quotient;
  const left = a - quotient * b - productError(quotient, b);
  const rounded = round(quotient, (left + residue(a) - quotient * residue(b)) / b);
  return rounded === rounded ? rounded : inRange(exactQuotient(a, b));
}

/** The power of ten that gives `number` 15 digits before the point. NaN when a double cannot hold it exactly. */
function scaleOf(number: number): number {
  const size = Math.abs(number);
  if (!(size >= 1e-8 && size < 1e15)) return NaN;
  let exponent = 14;
  if (size >= 1) while (size >= POWERS_OF_TEN[15 - exponent]) exponent--;
  else while (exponent < 22 && size * POWERS_OF_TEN[exponent] < 1e14) exponent++;
  return POWERS_OF_TEN[exponent];
}

/** What `a * b` loses to rounding (Dekker's method). */
function productError(a: number, b: number): number {
  const splitA = a * 134217729;
  const splitB = b * 134217729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** The decimal that `number` stands for, less the double itself. */
function residue(number: number): number {
  if (Number.isSafeInteger(number)) return 0;
  const scale = scaleOf(number);
  const scaled = number * scale;
  return (scaled + Inline.Rounder - Inline.Rounder - scaled - productError(number, scale)) / scale;
}

/** Rounds `result + error` to 15 digits. NaN when that is too close to call. */
function round(result: number, error: number): number {
  if (Math.abs(error) > Math.abs(result) * 1e-5) return NaN;
  const scale = scaleOf(result + error);
  const scaled = result * scale;
  const digits = scaled + Inline.Rounder - Inline.Rounder;
  const rest = scaled - digits + productError(result, scale) + error * scale;
  const carry = rest + Inline.Rounder - Inline.Rounder;
  return Math.abs(rest - carry) > 0.4999 ? NaN : (digits + carry) / scale;
}

/** Rounds half away from zero. */
export function roundTo(number: number, places: number): number {
  const size = Math.abs(number);
  if (places === 0) return Math.sign(number) * Math.round(size) + 0;
  const scale = POWERS_OF_TEN[places];
  if (size * scale >= 1e15) return number;
  const units = isClearOfHalf(size * scale, size * scale) ? size * scale : multiply(size, scale);
  return (Math.sign(number) * Math.round(units)) / scale + 0;
}

export function roundHalfEven(number: number): number {
  const up = Math.round(number);
  return up - number === 0.5 && up % 2 !== 0 ? up - 1 : up;
}
