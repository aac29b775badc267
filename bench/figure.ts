export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: "times" | "ms" | "minutes" | "bytes" | "%";
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The median milliseconds of one workload. LuaJIT has none where it is not installed, or a game is needed. */
export interface Timings {
  readonly workload: string;
  readonly serc: number;
  readonly byHand: number;
  readonly fengari: number;
  readonly wasmoon: number;
  readonly quickJs: number;
  readonly luajit?: number;
}

export function holds({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast;
}
