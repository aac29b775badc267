// JavaScript cannot catch running out of memory, so serc refuses shortly before. Only Node can tell how much there is.
import { LimitError } from "./errors.js";
import { formatCount } from "./limits.js";

/** In bytes. */
export interface Memory {
  readonly used: number;
  readonly most: number;
}

/** The collector works hard long before this share, so what is still in use by then is not garbage. */
const USABLE = 0.8;
const CHARACTERS_BETWEEN_LOOKS = 8_000_000;
const MIB = 2 ** 20;

let measure: (() => Memory) | undefined;
let charactersMade = 0;

export function watchMemory(how: () => Memory): void {
  measure = how;
}

const limitOf = ({ most }: Memory): string => `Node's memory limit of ${formatCount(Math.round(most / MIB))} MiB`;

export function noteLongText(length: number): void {
  charactersMade += length;
  if (charactersMade < CHARACTERS_BETWEEN_LOOKS) return;
  charactersMade = 0;
  const memory = measure?.();
  if (memory && memory.used > memory.most * USABLE)
    throw new LimitError(
      `The texts that scripts keep have nearly filled ${limitOf(memory)}. Look for a loop that stores long texts.`,
    );
}

/** `task` starts the sentence of the refusal. */
export function requireMemory(bytes: number, task: string): void {
  const memory = bytes > 64 * MIB ? measure?.() : undefined;
  if (!memory || bytes <= memory.most * USABLE) return;
  const enough = Math.ceil(bytes / USABLE / MIB / 1024) * 1024;
  throw new LimitError(
    `${task} would pass ${limitOf(memory)}. Split it up, or set NODE_OPTIONS=--max-old-space-size=${enough}.`,
  );
}
