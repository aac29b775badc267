// How the plugin cuts a line into words, and what it takes each for. It does this to comments and flags too.
import { isVariable } from "../../../../grammar/ser/lexer.js";
import type { Span } from "../../../../grammar/tokens.js";
import { show, showDuration } from "../../../../runtime/values/show.js";
import { Duration } from "../../../../runtime/values/value.js";
import { readLiteral } from "../../../../runtime/values/words.js";
import type { RealServer } from "../../../diagnostics/finding.js";

export interface Word extends Span {
  readonly text: string;
  /** Its quote or bracket is never closed. */
  readonly isOpen: boolean;
}

const CLOSERS: Partial<Record<string, string>> = { '"': '"', "{": "}", "(": ")" };

/** The index after the closer of the quote or bracket at `start`, or -1 if there is none. */
function groupEnd(line: string, start: number): number {
  const awaited: string[] = [];
  for (let at = start; at < line.length; at++) {
    const character = line[at];
    const closer = CLOSERS[character];
    if (character === "`") at++;
    else if (character === awaited.at(-1)) awaited.pop();
    else if (closer && (awaited.at(-1) !== '"' || character === "{")) awaited.push(closer);
    if (awaited.length === 0) return at + 1;
  }
  return -1;
}

/** A word that starts with a quote or bracket runs to its closer, and any other to the next space. */
export function wordsOf(line: string, offset: number): Word[] {
  const words: Word[] = [];
  const next = /["{(]|\S+/g;
  for (let match = next.exec(line); match; match = next.exec(line)) {
    const end = CLOSERS[match[0]] ? groupEnd(line, match.index) : next.lastIndex;
    next.lastIndex = end < 0 ? line.length : end;
    const text = line.slice(match.index, next.lastIndex);
    words.push({ text, start: offset + match.index, end: offset + next.lastIndex, isOpen: end < 0 });
  }
  return words;
}

/** The words between a group's brackets. */
export function wordsInside({ text, start }: Word): Word[] {
  return wordsOf(text.slice(1, -1), start + 1);
}

/** The outermost pairs of braces in a quoted word that the plugin runs as code. Backticks do not hide them. */
export function codeInText({ text, start }: Word): Word[] {
  const open: number[] = [];
  const pairs: Word[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    const from = brace === "}" ? open.pop() : undefined;
    if (from === undefined) continue;
    while (pairs.length > 0 && pairs[pairs.length - 1].start > start + from) pairs.pop();
    pairs.push({ text: text.slice(from, index + 1), start: start + from, end: start + index + 1, isOpen: false });
  }
  return pairs.filter((pair) => text[pair.start - start - 1] !== "~");
}

export const isSymbol = (word: string): boolean => /^[\p{S}\p{P}]+$/u.test(word);
export const isRetired = (word: string): boolean => word === "foreach" || word === "GlobalVariable";

export function isValueWord(word: string): boolean {
  return CLOSERS[word[0]] !== undefined || isVariable(word) || readLiteral(word) !== undefined;
}

/** A number and then letters that are not a unit of time, as in `2nd`, or a negative duration. */
export function isNumberWord(word: string): boolean {
  return /^(?:[+-]?(?:\d[\d,]*\.?\d*|\.\d+)|(?:\d[\d,]*\.?\d*|\.\d+)[+-])\p{L}/u.test(word) && !isLiteralWord(word);
}

function isLiteralWord(word: string): boolean {
  return readLiteral(word) !== undefined || /^\+?[\d,.]+(?:ms|s|m|h|d)$/.test(word);
}

const DAY = 86_400_000;

/** What an unquoted word becomes once the plugin has read it and printed it again. */
export function printedBack(word: string, server: RealServer): string {
  const value = readLiteral(word);
  if (value instanceof Duration) return showDuration(server === "released" ? value.ms % DAY : value.ms);
  // The plugin's numbers keep their trailing zeros.
  return value === undefined || /^-?(0|[1-9]\d*)\.\d+$/.test(word) ? word : show(value);
}
