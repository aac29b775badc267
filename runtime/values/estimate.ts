// Arithmetic in plain doubles, for a result that only decides a comparison or a rounding. Compiled code works out the
// estimate and its size, which is the same calculation with every sign made positive. The decimal answer then lies
// within a tiny share of that size, and is only worked out when the difference could matter.

import type { Value } from "./value.js";

/** An enum, because its values are written into the code. */
const enum Inline {
  /** Below this, no step of the calculation can fail by growing too large. */
  LargestSize = 1e20,
  /** Sizes are multiplied by its inverse. Each operand and each step is off by at most 6e-15 of its size. */
  Precision = 1e12,
}

/** The most operands and steps in one estimate, so that their errors together stay within the precision. */
export const MOST_ESTIMATED_NODES = 60;

/** Anything but a number spoils the estimate, so that the exact way deals with it. */
export function asNumber(value: Value): number {
  return typeof value === "number" ? value : notANumber();
}

/** V8 leaves out a call that it has never seen made, where a plain NaN would make it box the number. */
function notANumber(): number {
  return NaN;
}

/** Whether the exact calculation is certain not to fail. */
export function isSafe(size: number): boolean {
  return size < Inline.LargestSize;
}

/** Whether the decimal answer has the same sign as this estimate. */
export function isClear(estimate: number, size: number): boolean {
  return Math.abs(estimate) * Inline.Precision > size && size < Inline.LargestSize;
}

/** Whether the decimal answer has the same nearest whole number. */
export function isClearOfHalf(estimate: number, size: number): boolean {
  return (0.5 - Math.abs(estimate - Math.floor(estimate + 0.5))) * Inline.Precision > size;
}

/** Whether the decimal answer lies between the same two whole numbers. */
export function isClearOfWhole(estimate: number, size: number): boolean {
  return Math.abs(estimate - Math.floor(estimate + 0.5)) * Inline.Precision > size;
}
