// The members of .NET's own types.
import { memberMethod, property, type Declarations, type Member } from "../../../runtime/declare/index.js";
import type { Env } from "../../../runtime/engine/env.js";
import { ScriptError } from "../../../runtime/errors.js";
import { divide, roundTo } from "../../../runtime/values/decimal.js";
import { durationParts, plural, quote } from "../../../runtime/values/show.js";
import type { Duration, Value } from "../../../runtime/values/value.js";
import { serLibrary } from "../ser.js";
import * as param from "./params.js";
import { instanceTable } from "./tables.js";
import { print } from "./values.js";

const DECIMALS_FORMAT = /^(?:F(\d)?|0(?:\.(0{1,9}))?)$/i;

const DAY_MS = 86_400_000;

const replace = serLibrary.method("Text.Replace")?.run as (env: Env<never>, ...texts: string[]) => string;

/** `F2` is two decimals, and so is `0.00`. */
function formatted(number: number, format: string): string {
  const match = DECIMALS_FORMAT.exec(format);
  if (!match) throw new ScriptError(`serc does not simulate the format ${quote(format)}. Try one such as F1 or 0.00.`);
  const places = format[0] === "0" ? (match[2]?.length ?? 0) : Number(match[1] ?? 2);
  return roundTo(number, places).toFixed(places);
}

const anyValue = instanceTable<Value>("any", {
  members: {
    ToString: memberMethod({
      summary: "As text. A number takes a format for its decimals, such as F1 or 0.00.",
      params: [param.text("format", param.OPTIONAL)],
      returns: "text",
      run: (value, _, format) => (typeof value === "number" && format ? formatted(value, format) : print(value)),
    }),
  },
  unsimulated: "GetType GetHashCode Equals CompareTo",
});

function change(summary: string, run: (text: string) => string): Member<string> {
  return { type: "text", summary, params: [], get: (text) => run(text) };
}

function test(summary: string, holds: "includes" | "startsWith" | "endsWith"): Member<string> {
  return memberMethod({
    summary: `${summary} Case counts.`,
    params: [param.text("part")],
    returns: "bool",
    run: (text: string, _, part) => text[holds](part),
  });
}

const text = instanceTable<string>("text", {
  shared: "Length",
  members: {
    ToUpper: change("In capitals.", (whole) => whole.toUpperCase()),
    ToLower: change("In small letters.", (whole) => whole.toLowerCase()),
    Trim: change("Without the spaces at its ends.", (whole) => whole.trim()),
    Contains: test("Whether another text is in it.", "includes"),
    StartsWith: test("Whether it starts with another text.", "startsWith"),
    EndsWith: test("Whether it ends with another text.", "endsWith"),
    Replace: memberMethod({
      summary: "With every occurrence of one part replaced.",
      params: [param.text("old"), param.text("new")],
      returns: "text",
      run: (whole, env, old, replacement) => replace(env, whole, old, replacement),
    }),
    Substring: memberMethod({
      summary: "The part from a place counted from 0: a number of characters, or all the rest.",
      params: [param.whole("start", { min: 0 }), param.whole("length", { min: 0, optional: true })],
      returns: "text",
      run(whole, _, start, length) {
        if (start + (length ?? 0) <= whole.length) return whole.substring(start, start + (length ?? Infinity));
        throw new ScriptError(
          `Substring reaches past the end of ${quote(whole)}, which has ${plural(whole.length, "character")}. Test its Length first.`,
        );
      },
    }),
  },
  unsimulated: `IndexOf LastIndexOf Insert Remove Split PadLeft PadRight TrimStart TrimEnd ToCharArray ToUpperInvariant
    ToLowerInvariant HasFlag`,
});

const timeSpan = instanceTable<Duration>("duration", {
  shared: "Hours Minutes Seconds Milliseconds TotalHours TotalMinutes TotalSeconds TotalMilliseconds",
  members: {
    Days: property("whole", "The whole days.", ({ ms }) => durationParts(ms).days),
    TotalDays: property("number", "All of it, in days.", ({ ms }) => divide(ms, DAY_MS)),
  },
  unsimulated: "Ticks Add Subtract Negate Duration",
});

export const plainValues: Declarations = { group: "UCI text and time", members: [anyValue, text, timeSpan] };
