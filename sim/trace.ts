import { LIMITS } from "../runtime/limits.js";

/** One thing that happened. Its other fields are plain data and depend on its kind. */
export interface TraceRecord {
  /** Virtual seconds. */
  readonly time: number;
  readonly kind: string;
  /** `file:line`, or `server` for what no script did. */
  readonly source: string;
  readonly text?: string;
  /** The names of the players that it was for. */
  readonly to?: readonly string[];
  readonly [field: string]: unknown;
}

/** Keeps the latest records. Past a limit the older half is dropped, but `onRecord` has seen every one. */
export class Trace {
  readonly records: TraceRecord[] = [];
  dropped = 0;
  private characters = 0;

  constructor(private readonly onRecord?: (record: TraceRecord) => void) {}

  add(record: TraceRecord): void {
    this.characters += record.text?.length ?? 0;
    if (this.records.push(record) > LIMITS.traceRecords || this.characters > LIMITS.traceCharacters) {
      const gone = this.records.splice(0, this.records.length >> 1);
      this.dropped += gone.length;
      for (const { text } of gone) this.characters -= text?.length ?? 0;
    }
    this.onRecord?.(record);
  }
}
