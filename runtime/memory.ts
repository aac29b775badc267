// JavaScript cannot catch running out of memory, so serc refuses shortly before. Only Node can tell how much there is.
import { LimitError } from "./errors.js";
import { formatCount } from "./limits.js";

export interface MemoryGauge {
  /** In bytes. */
  measure(): { readonly used: number; readonly most: number };
  collect(): void;
}

/** The rest is room for what is made between two looks. */
const USABLE = 0.84;
/** Memory in use counts garbage too. It is only collected for a look once there is this much. */
const SUSPECT = 0.9;
const CHARACTERS_BETWEEN_LOOKS = 8_000_000;
const PARTS_BETWEEN_LOOKS = 10_000;
const MIB = 2 ** 20;

let gauge: MemoryGauge | undefined;

export function watchMemory(how: MemoryGauge): void {
  gauge = how;
}

/** The limit in MiB, if memory is nearly full. */
function filledLimit(): number | undefined {
  if (!gauge) return undefined;
  const { used, most } = gauge.measure();
  if (used <= most * SUSPECT) return undefined;
  gauge.collect();
  return gauge.measure().used > most * USABLE ? Math.round(most / MIB) : undefined;
}

/** Adds up the work that it is told of, and looks at the memory each time that comes to `interval`. */
function lookingEvery(interval: number, culprit: string, advice: (limit: number) => string): (work: number) => void {
  let sinceLook = 0;
  return (work) => {
    sinceLook += work;
    if (sinceLook < interval) return;
    sinceLook = 0;
    const limit = filledLimit();
    if (limit)
      throw new LimitError(
        `${culprit} have nearly filled Node's memory limit of ${formatCount(limit)} MiB. ${advice(limit)}`,
      );
  };
}

export const noteLongText = lookingEvery(
  CHARACTERS_BETWEEN_LOOKS,
  "The texts that scripts keep",
  () => "Look for a loop that stores long texts.",
);

/** A pass of the compiler has gone through this many more words or nodes. */
export const noteCompiling = lookingEvery(
  PARTS_BETWEEN_LOOKS,
  "The scripts",
  (limit) => `Give serc fewer lines at once, or set NODE_OPTIONS=--max-old-space-size=${limit * 2}.`,
);
