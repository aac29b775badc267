import type { ValueLike } from "./equality.js";

/** A moment. Local time is UTC, so that a run is the same on every machine. */
export class DateTime implements ValueLike {
  readonly kind = "DateTime";
  constructor(readonly ms: number) {}

  get identity(): number {
    return this.ms;
  }

  get date(): Date {
    return new Date(this.ms);
  }

  get dayOfWeek(): string {
    return ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"][this.date.getUTCDay()];
  }

  get dayOfYear(): number {
    return Math.floor((this.ms - Date.UTC(this.date.getUTCFullYear(), 0)) / 86_400_000) + 1;
  }
}
