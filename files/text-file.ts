// Text files on a disk.
import { readFileSync, statSync } from "node:fs";
import { formatCount } from "../runtime/limits.js";
import { DecodeError, decodeText, startsWith, utf16Order } from "./decode.js";

function showSize(bytes: number): string {
  return bytes % 2 ** 20 === 0 && bytes > 0 ? `${bytes / 2 ** 20} MiB` : `${formatCount(bytes)} bytes`;
}

/** Throws a `DecodeError`, or Node's own error for a path that cannot be opened. */
export function readTextFile(path: string, maxBytes: number): string {
  return decodeText(readBytes(path, maxBytes));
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
