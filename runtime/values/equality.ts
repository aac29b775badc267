import { Collection, Color, Duration, isPlayers, kindOf, playerList, type Reference, type Value } from "./value.js";

/** A reference that stands for a value, as a date or a vector does. Equal ones have the same `identity`. */
export interface ValueLike extends Reference {
  readonly identity: string | number;
}

/** Equality with no coercion: 1 is not "1", and an invalid reference equals nothing. */
export function sameValue(a: Value, b: Value): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (a === null || b === null) return false;
  if (a === b) return true;
  if (isPlayers(a)) return isPlayers(b) && sameItems(playerList(a), playerList(b), Object.is);
  if (a instanceof Collection) return b instanceof Collection && sameItems(a.items, b.items, sameValue);
  if (a instanceof Duration) return b instanceof Duration && a.ms === b.ms;
  if (a instanceof Color) return b instanceof Color && a.hex === b.hex;
  return "identity" in a && "identity" in b && kindOf(a) === kindOf(b) && a.identity === b.identity;
}

function sameItems(a: readonly Value[], b: readonly Value[], same: (a: Value, b: Value) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** Text that is the same for two values exactly when `sameValue` holds, for use as a key. */
export function valueKey(value: Value): string {
  if (typeof value !== "object") return JSON.stringify(value);
  if (value === null) return `invalid${++lastSerial}`;
  if (value instanceof Duration) return `${value.ms}ms`;
  if (value instanceof Color) return value.hex;
  if (value instanceof Collection) return `[${value.items.map(valueKey).join()}]`;
  if (isPlayers(value)) return `@${playerList(value).map(serialOf).join("@")}`;
  return "identity" in value ? `${value.kind}(${value.identity})` : `*${serialOf(value)}`;
}

function serialOf(object: object): number {
  if (!serials.has(object)) serials.set(object, ++lastSerial);
  return serials.get(object) as number;
}
