// The literals that one unquoted word can spell, in a script or in a command.
import { divide } from "./decimal.js";
import { Color, Duration, type Literal } from "./value.js";

const NUMBER = /^([+-]?)(\d[\d,]*(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(-?)(%?)$/i;
const PLAIN_NUMBER = /^\d+(?:\.\d+)?$/;
const UNIT_DURATION = /^\+?(\d+(?:\.\d*)?|\.\d+)(ms|s|m|h|d)$/;
const CLOCK = /^(?:(\d+)\.)?(\d{1,2}):([0-5]?\d)(?::([0-5]?\d(?:\.\d+)?))?$/;
const COLOR = /^#?(?:[0-9a-f]{6}|[0-9a-f]{8})$/i;
const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export interface NumberWord {
  value: number;
  /** False when the word has more digits than a number keeps. */
  exact: boolean;
}

export function readNumber(word: string): NumberWord | undefined {
  if (word.length <= 15 && PLAIN_NUMBER.test(word)) return { value: Number(word), exact: true };
  const match = NUMBER.exec(word);
  if (!match) return undefined;
  const [, sign, written, exponent = "", trailingMinus, percent] = match;
  const digits = written.replaceAll(",", "");
  const size = Number(digits + exponent);
  if (size >= 7.9e28 && exponent) return undefined;
  let significant = digits.replace(".", "").replace(/^0+/, "").length;
  if (digits.includes(".")) for (let at = digits.length - 1; digits[at] === "0"; at--) significant--;
  const rounded = significant <= 15 ? size : Number(size.toPrecision(15));
  const value = (sign === "-" || trailingMinus ? -rounded : rounded) + 0;
  return { value: percent && size < 7.9e28 ? divide(value, 100) : value, exact: significant <= 15 };
}

/** In milliseconds. */
export function readDuration(word: string): number | undefined {
  const unit = UNIT_DURATION.exec(word);
  const ms = unit ? Number(unit[1]) * UNIT_MS[unit[2]] : readClock(word);
  return ms !== undefined && ms <= Number.MAX_SAFE_INTEGER ? Math.round(ms) : undefined;
}

function readClock(word: string): number | undefined {
  const clock = CLOCK.exec(word);
  if (!clock) return undefined;
  const [days, hours, minutes, seconds] = clock.slice(1).map((part) => Number(part ?? 0));
  return days * UNIT_MS.d + hours * UNIT_MS.h + minutes * UNIT_MS.m + seconds * UNIT_MS.s;
}

export function readBool(word: string): boolean | undefined {
  const lower = word.toLowerCase();
  return lower === "true" ? true : lower === "false" ? false : undefined;
}

/** A whole number too long to hold, such as a Steam id, comes back as text so that it keeps its digits. */
export function readLiteral(word: string): Literal | undefined {
  // Most words of a command start with a letter, and so need none of the other patterns.
  if (/^[g-z]/i.test(word)) return readBool(word);
  const number = readNumber(word);
  if (number) return number.exact || Math.abs(number.value) < 1e15 ? number.value : word;
  if (COLOR.test(word)) return Color.fromHex(word);
  const ms = readDuration(word);
  return ms === undefined ? readBool(word) : new Duration(ms);
}
