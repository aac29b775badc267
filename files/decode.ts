import { decodeWith, isDamagedUtf8, surelyCodePage } from "./code-pages.js";

/** A file is not text that serc can read. The message leaves out the file's name, which the caller knows. */
export class DecodeError extends Error {
  override name = "DecodeError";

  constructor(
    message: string,
    /** The first line that cannot be read, counted from 1. Absent when the file was refused unread. */
    readonly line?: number,
  ) {
    super(message);
  }
}

const SAMPLE_BYTES = 4096;
const LINE_FEED = 0x0a;
const BINARY = "it looks like a binary file, not text";
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

function refuse(cause: string, line: number): never {
  throw new DecodeError(`The file cannot be read from line ${line} on: ${cause}. Save the file as UTF-8.`, line);
}

function refuseAt(cause: string, text: string, index: number): never {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1)) line++;
  refuse(cause, line);
}

export function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** The share of the code units at the start of the file for which `test` holds. It gets the unit's offset. */
function shareOfUnits(bytes: Uint8Array, width: number, test: (at: number) => boolean): number {
  const units = Math.floor(Math.min(bytes.length, SAMPLE_BYTES) / width);
  let count = 0;
  for (let unit = 0; unit < units; unit++) if (test(unit * width)) count++;
  return units === 0 ? 0 : count / units;
}

function isUtf32(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return true;
  const isCharacter = (top: number, plane: number, high: number, low: number): boolean =>
    bytes[top] === 0 && bytes[plane] <= 1 && bytes[high] + bytes[low] > 0;
  return (
    shareOfUnits(bytes, 4, (at) => isCharacter(at + 3, at + 2, at + 1, at)) === 1 ||
    shareOfUnits(bytes, 4, (at) => isCharacter(at, at + 1, at + 2, at + 3)) === 1
  );
}

/** Without a mark, the order shows in the zero bytes of spaces, line ends and Latin letters. */
export function utf16Order(bytes: Uint8Array): "little" | "big" | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "little";
  if (startsWith(bytes, 0xfe, 0xff)) return "big";
  if (bytes.length % 2 === 1 || !bytes.subarray(0, SAMPLE_BYTES).includes(0)) return undefined;
  // Letters of the alphabets up to Arabic have a high byte below 7, which UTF-8 text hardly ever holds.
  const little = shareOfUnits(bytes, 2, (at) => bytes[at + 1] < 7 && bytes[at] >= 7);
  const big = shareOfUnits(bytes, 2, (at) => bytes[at] < 7 && bytes[at + 1] >= 7);
  return little > 0.1 + big * 3 ? "little" : big > 0.1 + little * 3 ? "big" : undefined;
}

function decodeUtf16(bytes: Uint8Array, order: "little" | "big"): string {
  const label = order === "big" ? "utf-16be" : "utf-16le";
  const text = new TextDecoder(label).decode(bytes);
  const control = text.search(CONTROL);
  if (control >= 0) refuseAt(BINARY, text, control);
  if (strictly(label, bytes) === undefined)
    refuseAt("it looks like UTF-16 that is damaged or cut short", text, text.indexOf("\ufffd"));
  return text;
}

/** The text without its byte-order mark, or `undefined` if the bytes are not in that encoding. */
function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeWith(new TextDecoder(encoding, { fatal: true }), bytes);
  } catch {
    return undefined;
  }
}

function refuseUtf8(bytes: Uint8Array): never {
  const sample = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const notText = isDamagedUtf8(bytes)
    ? "it is UTF-8, but this line holds a damaged character"
    : "it is not UTF-8, and serc cannot be sure which code page it is in";
  const cause = CONTROL.test(sample) ? BINARY : notText;
  for (let [start, line] = [0, 1]; ; line++) {
    const end = bytes.indexOf(LINE_FEED, start);
    if (end < 0 || strictly("utf-8", bytes.subarray(start, end)) === undefined) refuse(cause, line);
    start = end + 1;
  }
}

/** Reads UTF-8 and UTF-16 of either order, with or without a byte-order mark. Throws a `DecodeError` for all else. */
export function decodeText(bytes: Uint8Array): string {
  // UTF-16 and UTF-32 have zero bytes, or a mark that is no UTF-8.
  const text = strictly("utf-8", bytes);
  if (text !== undefined && !bytes.includes(0)) return text;
  if (isUtf32(bytes)) refuse("it looks like UTF-32", 1);
  const order = utf16Order(bytes);
  if (order) return decodeUtf16(bytes, order);
  if (text === undefined) refuseUtf8(bytes);
  return refuseAt(BINARY, text, text.indexOf("\0"));
}

export interface Decoded {
  readonly text: string;
  /** Set for text that is not Unicode. */
  readonly codePage?: string;
}

/** Like `decodeText`, for a caller that can warn of a legacy code page. */
export function decodeScript(bytes: Uint8Array): Decoded {
  try {
    return { text: decodeText(bytes) };
  } catch (error) {
    const codePage = bytes.includes(0) ? undefined : surelyCodePage(bytes);
    const text = codePage && strictly(codePage, bytes);
    if (text === undefined || CONTROL.test(text)) throw error;
    return { text, codePage };
  }
}
