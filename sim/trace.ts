import { LIMITS } from "../runtime/limits.js";
import type { TraceFields, TraceKind } from "./trace-kinds.js";

/** One thing that happened. Its other fields are plain data and depend on its kind. */
export interface TraceRecord {
  /** Virtual seconds. */
  readonly time: number;
  readonly kind: TraceKind | (string & {});
  /** `file:line`, or `server` for what no script did. */
  readonly source: string;
  readonly text?: string;
  /** The names of the players that it was for. */
  readonly to?: readonly string[];
  readonly [field: string]: unknown;
}

export type RecordOf<Kind extends TraceKind> = TraceRecord & { readonly kind: Kind } & TraceFields<Kind>;

const RICH_TEXT =
  /<\/?(?:b|i|u|s|size|color|align|line-height|voffset|pos|space|indent|mark|alpha|font|cspace|wait|charwait)(?:=[^<>]{0,40})?>/gi;

/** What a player reads of the game's rich text. */
export const withoutTags = (text: string): string => text.replace(RICH_TEXT, "");

function charactersIn(record: TraceRecord): number {
  let count = 0;
  for (const field in record) if (typeof record[field] === "string") count += record[field].length;
  return count;
}

/** Keeps the latest records. Past a limit the older half is dropped, but `onRecord` has seen every one. */
export class Trace {
  readonly records: TraceRecord[] = [];
  dropped = 0;
  private characters = 0;

  constructor(private readonly onRecord?: (record: TraceRecord) => void) {}

  add(record: TraceRecord): void {
    this.characters += charactersIn(record);
    this.records.push(record);
    if (this.records.length > LIMITS.traceRecords || this.characters > LIMITS.traceCharacters) {
      const gone = this.records.splice(0, this.records.length >> 1);
      this.dropped += gone.length;
      for (const each of gone) this.characters -= charactersIn(each);
    }
    this.onRecord?.(record);
  }
}
