import { SoftError } from "../errors.js";
import { Collection, Color, Duration, isPlayers, kindOf, playerList, type Value } from "./value.js";

/** Plain digits: no exponent, no trailing zeros. */
export function showNumber(number: number): string {
  return Number.isSafeInteger(number) ? `${number}` : showDecimal(number);
}

function showDecimal(number: number): string {
  let text = `${number}`;
  if (Math.abs(number) === Number.MAX_SAFE_INTEGER + 1) return text;
  if (text.length > 16) text = `${Number(number.toPrecision(15))}`;
  const exponentAt = text.indexOf("e");
  if (exponentAt < 0) return text;
  const sign = number < 0 ? "-" : "";
  const digits = text.slice(sign.length, exponentAt).replace(".", "");
  const exponent = Number(text.slice(exponentAt + 1));
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, "0"));
}

export interface DurationParts {
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
}

export function durationParts(ms: number): DurationParts {
  const total = Math.round(Math.abs(ms));
  return {
    days: Math.floor(total / 86_400_000),
    hours: Math.floor(total / 3_600_000) % 24,
    minutes: Math.floor(total / 60_000) % 60,
    seconds: Math.floor(total / 1000) % 60,
    milliseconds: total % 1000,
  };
}

export function pad(number: number, width: number): string {
  return String(number).padStart(width, "0");
}

export function showDuration(ms: number): string {
  const { days, hours, minutes, seconds, milliseconds } = durationParts(ms);
  const parts = [
    days && `${days}d`,
    hours && `${hours}h`,
    minutes && `${minutes}m`,
    seconds && `${seconds}s`,
    milliseconds && `${pad(milliseconds, 3)}ms`,
  ];
  return (ms < 0 ? "-" : "") + (parts.filter(Boolean).join(" ") || "0s");
}

/** A duration as .NET writes it: `1.02:03:04.5000000`. */
export function showTimeSpan(ms: number): string {
  const { days, hours, minutes, seconds, milliseconds } = durationParts(ms);
  const clock = `${pad(hours, 2)}:${pad(minutes, 2)}:${pad(seconds, 2)}`;
  return `${ms < 0 ? "-" : ""}${days ? `${days}.` : ""}${clock}${milliseconds ? `.${pad(milliseconds, 3)}0000` : ""}`;
}

/** The text of a literal. */
export function show(value: Value): string {
  return typeof value === "string" ? value : typeof value === "number" ? showNumber(value) : showOther(value);
}

function showOther(value: Value): string {
  if (typeof value === "boolean") return value ? "true" : "false";
  if (value instanceof Duration) return showDuration(value.ms);
  if (value instanceof Color) return value.hex;
  throw new SoftError(`Text cannot hold ${describe(value)}. Show one of its properties instead, such as -> name.`);
}

export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** Names a value in a message: `the text "hi"`, `3 players`. */
export function describe(value: Value): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "number") return `the number ${showNumber(value)}`;
  if (typeof value === "boolean") return show(value);
  if (value === null) return "an invalid reference (null)";
  if (value instanceof Duration) return `the duration ${show(value)}`;
  if (value instanceof Color) return `the colour ${value.hex}`;
  if (value instanceof Collection) return `a collection of ${plural(value.length, "item")}`;
  if (isPlayers(value)) return playerList(value).length === 1 ? "a player" : plural(playerList(value).length, "player");
  return `${withArticle(kindOf(value))} reference`;
}
