// Everything that the command prints goes through here.
import { fstatSync, writeSync } from "node:fs";

/** Standard output has been closed, as by `head`, or cannot take more. */
export class OutputClosed extends Error {
  constructor(readonly code: string | undefined) {
    super(
      code === "ENOSPC"
        ? "Cannot write the output: the disk is full."
        : `Cannot write the output: the system answered ${code}.`,
    );
  }
}

// Text from scripts and nicknames must not move the cursor, recolour the screen or reorder a line.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u200b\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line of users' text, with control characters spelt out. */
export function safe(text: string): string {
  return text.replace(UNSAFE, (character) => (character === "\n" ? "\\n" : escape(character)));
}

export function json(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNSAFE, (character) =>
    character === "\n" ? character : escape(character),
  );
}

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;
const FLUSH_AT = 1 << 16;

/** Writes are synchronous, so a long run stops as soon as its reader has gone, and nothing piles up in memory. */
export class Stream {
  readonly isTerminal: boolean;
  readonly hasColors: boolean;
  private pending = "";

  constructor(private readonly descriptor: 1 | 2) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    // Asking `process.stdout` loads Node's stream modules, which a pipe or a file does not need.
    this.isTerminal =
      fstatSync(descriptor).isCharacterDevice() && process[descriptor === 1 ? "stdout" : "stderr"].isTTY === true;
    this.hasColors = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal && TERM !== "dumb");
  }

  paint(style: keyof typeof STYLES, text: string): string {
    return this.hasColors ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  }

  line(text = ""): void {
    this.pending += `${text}\n`;
    if (this.pending.length >= FLUSH_AT || this.isTerminal || this.descriptor === 2) this.flush();
  }

  flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    for (let written = 0; written < bytes.length;) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== "EAGAIN") throw new OutputClosed(code);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      }
    }
  }
}

export const out: Stream = new Stream(1);
export const err: Stream = new Stream(2);

/** Pads each column but the last to its widest cell. Those from `firstNumber` on are set to the right. */
export function table(rows: readonly (readonly string[])[], firstNumber = Infinity, lastNumber = Infinity): string[] {
  const widths = rows.reduce<number[]>(
    (widest, row) => row.map((cell, column) => Math.max(widest[column] ?? 0, cell.length)),
    [],
  );
  const pad = (cell: string, column: number): string =>
    column >= firstNumber && column <= lastNumber ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
