// UCI passes most things as text, so its values convert more freely than SER's, and print as .NET prints them.
import { showNumber, showTimeSpan } from "../../../runtime/values/show.js";
import type { Player } from "../../../runtime/values/value.js";
import {
  Collection,
  Color,
  Duration,
  isPlayers,
  kindOf,
  playerList,
  type Value,
} from "../../../runtime/values/value.js";
import { Quaternion, Vector3 } from "../../../runtime/values/vector.js";
import { Vector2 } from "../geometry.js";

export function print(value: Value): string {
  return typeof value === "string" ? value : typeof value === "number" ? showNumber(value) : printOther(value);
}

function printOther(value: Value): string {
  if (value === null) return "null";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value instanceof Duration) return showTimeSpan(value.ms);
  if (value instanceof Color)
    return `RGBA(${[value.r, value.g, value.b, value.a].map((part) => part.toFixed(3)).join(", ")})`;
  if (value instanceof Vector2) return `(${value.x.toFixed(2)}, ${value.y.toFixed(2)})`;
  if (value instanceof Vector3) return `(${[value.x, value.y, value.z].map((axis) => axis.toFixed(2)).join(", ")})`;
  if (value instanceof Quaternion)
    return `(${[value.x, value.y, value.z, value.w].map((part) => part.toFixed(5)).join(", ")})`;
  if (value instanceof Collection) return value.items.map(print).join(", ");
  if (isPlayers(value)) return playerList(value).map(printPlayer).join(", ");
  const { type, name, roleTypeId } = value as { type?: unknown; name?: unknown; roleTypeId?: unknown };
  const label = [roleTypeId, type, name].find((each) => typeof each === "string");
  return `[${kindOf(value)}${label ? `: ${label}` : ""}]`;
}

function printPlayer({ displayName, playerId }: Player): string {
  return `[Player: DisplayName=${displayName}, PlayerId=${playerId}]`;
}

/** Text counts if it spells a number that fits, so a user id is never mistaken for one. */
export function numberIn(value: Value): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^\s*[+-]?(\d{1,15}(\.\d*)?|\.\d+)(e[+-]?\d)?\s*$/i.test(value)
    ? Number(value)
    : undefined;
}

/** An object also answers to its type or name, as an item does to `Medkit`. */
export function answersTo(value: Value, word: string): boolean {
  const wanted = word.toLowerCase();
  if (print(value).toLowerCase() === wanted) return true;
  const { type, name } = (typeof value === "object" ? (value ?? {}) : {}) as { type?: unknown; name?: unknown };
  return [type, name].some((each) => typeof each === "string" && each.toLowerCase() === wanted);
}

export function holds({ items }: Collection, wanted: Value): boolean {
  return items.some((item) => item === wanted || (typeof wanted !== "object" && answersTo(item, print(wanted))));
}

/** Numbers by value, objects by identity, and anything else by its text in any case. */
export function looselyEqual(a: Value, b: Value): boolean {
  if (a === b) return true;
  return !(typeof a === "string" && typeof b === "string" && startApart(a, b)) && equalByText(a, b);
}

/** Whether they start with two different letters of the English alphabet, which settles most comparisons. */
function startApart(a: string, b: string): boolean {
  const first = a.charCodeAt(0) | 32;
  const second = b.charCodeAt(0) | 32;
  return first !== second && first >= 97 && first <= 122 && second >= 97 && second <= 122;
}

function equalByText(a: Value, b: Value): boolean {
  const [first, second] = [numberIn(a), numberIn(b)];
  if (first !== undefined && second !== undefined) return first === second;
  if (typeof a === "object" && typeof b === "object" && !(a instanceof Vector3 || a instanceof Duration)) return false;
  return print(a).toLowerCase() === print(b).toLowerCase();
}
