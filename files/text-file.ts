// Text files on a disk.
import { readFileSync, statSync } from "node:fs";
import { formatCount } from "../runtime/limits.js";
import { DecodeError, decodeScript, startsWith, utf16Order } from "./decode.js";

function showSize(bytes: number): string {
  return bytes % 2 ** 20 === 0 && bytes > 0 ? `${bytes / 2 ** 20} MiB` : `${formatCount(bytes)} bytes`;
}

let warn = (message: string): void => process.emitWarning(message);
const warned = new Set<string>();

/** Where the warning goes that a file is in a legacy code page. By default, it is one of Node's. */
export function sendEncodingWarnings(to: typeof warn): void {
  warn = to;
}

export function warnOfCodePage(path: string, codePage: string): void {
  if (!warned.has(path)) warn(`${path} was read as ${codePage}. Save it as UTF-8, so that its letters are certain.`);
  warned.add(path);
}

/** Throws a `DecodeError`, or Node's own error for a path that cannot be opened. */
export function readTextFile(path: string, maxBytes: number, onCodePage = warnOfCodePage): string {
  const { text, codePage } = decodeScript(readBytes(path, maxBytes));
  if (codePage) onCodePage(path, codePage);
  return text;
}

export function readBytes(path: string, maxBytes: number): Uint8Array {
  const stats = statSync(path);
  if (!stats.isFile())
    throw new DecodeError(
      `It is ${stats.isDirectory() ? "a folder" : "a device, pipe or socket"}, not a regular file.`,
    );
  if (stats.size > maxBytes)
    throw new DecodeError(`The file has ${showSize(stats.size)}, which is over the limit of ${showSize(maxBytes)}.`);
  return readFileSync(path);
}

/** The text in the encoding of the bytes that it came from, with their byte-order mark if they had one. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const order = utf16Order(original);
  const hasMark = order
    ? startsWith(original, 0xff, 0xfe) || startsWith(original, 0xfe, 0xff)
    : startsWith(original, 0xef, 0xbb, 0xbf);
  const bytes = Buffer.from((hasMark ? "\ufeff" : "") + text, order ? "utf16le" : "utf8");
  return order === "big" ? bytes.swap16() : bytes;
}
