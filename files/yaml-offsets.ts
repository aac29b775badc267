import type { Span } from "../grammar/tokens.js";

const HEX_DIGITS: Partial<Record<string, number>> = { x: 2, u: 4, U: 8 };
const SPACE_ESCAPES = "ntrvf_LP \t\n\r";

/** How many characters of the file an escape takes, and how many that are not spaces it stands for. */
function escapeAt(file: string, at: number): [width: number, visible: number] {
  const digits = HEX_DIGITS[file[at + 1]];
  if (digits === undefined) return [2, SPACE_ESCAPES.includes(file[at + 1]) ? 0 : 1];
  const character = String.fromCodePoint(parseInt(file.slice(at + 2, at + 2 + digits), 16));
  return [2 + digits, /\s/.test(character) ? 0 : character.length];
}

/**
 * The place in the file of each character of a scalar's value, and of its end. Folding and indentation only add or
 * drop spaces, so the characters that are not spaces pair up one to one.
 */
export function scalarOffsets(
  file: string,
  { start, end }: Span,
  style: string | undefined,
  value: string,
): Int32Array {
  const offsets = new Int32Array(value.length + 1);
  const isBlock = style === "BLOCK_FOLDED" || style === "BLOCK_LITERAL";
  let at = isBlock ? file.indexOf("\n", start) + 1 || end : style?.startsWith("QUOTE") ? start + 1 : start;
  for (let index = 0; index < value.length;) {
    if (/\s/.test(value[index])) {
      offsets[index++] = at;
      continue;
    }
    const isEscape = style === "QUOTE_DOUBLE" && file[at] === "\\";
    const isDoubled = style === "QUOTE_SINGLE" && file[at] === "'";
    const [width, visible] =
      at >= end ? [0, 1] : isEscape ? escapeAt(file, at) : isDoubled ? [2, 1] : [1, /\s/.test(file[at]) ? 0 : 1];
    offsets.fill(at, index, (index += visible));
    at += width;
  }
  offsets[value.length] = at;
  return offsets;
}

/** Turns places in a scalar's value into places in its file. */
export function placer(offsets: Int32Array): (span: Span) => Span {
  return ({ start, end }) => ({ start: offsets[start], end: end > start ? offsets[end - 1] + 1 : offsets[start] });
}
