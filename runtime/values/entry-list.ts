import type { Value } from "./value.js";

export const ABSENT = -1;

/** An enum, because its values are written into the code. */
const enum Page {
  Bits = 10,
  Entries = 1 << Bits,
  Mask = Entries - 1,
}

export const enum Field {
  Key,
  Value,
  /** The position of the next entry in the same bucket of a `WholeIndex`. */
  Next,
  /** Entries that were added later have higher ones. */
  Order,
  Count,
}

type Slot = Value | undefined;

// Filled with `undefined`, so that V8 never changes how a page stores its numbers.
const BLANK: readonly Slot[] = Array.from({ length: Page.Entries * Field.Count });

/**
 * A dictionary's entries. They lie in pages, since one long array is copied as it grows, each time into
 * memory that the system must first hand over, which costs more than all the inserts.
 */
export class EntryList {
  length = 0;
  private readonly pages: Slot[][] = [BLANK.slice(0, 0)];

  get(position: number, field: Field): Slot {
    return this.pages[position >> Page.Bits][(position & Page.Mask) * Field.Count + field];
  }

  set(position: number, field: Field, value: Slot): void {
    this.pages[position >> Page.Bits][(position & Page.Mask) * Field.Count + field] = value;
  }

  push(key: Value, value: Value, order: number): void {
    const { pages } = this;
    const position = this.length++;
    // The first page grows bit by bit, since most dictionaries stay small.
    if (position < Page.Entries) return void pages[0].push(key, value, ABSENT, order);
    const at = (position & Page.Mask) * Field.Count;
    if (at === 0) pages.push(BLANK.slice());
    const page = pages[position >> Page.Bits];
    page[at + Field.Key] = key;
    page[at + Field.Value] = value;
    page[at + Field.Order] = order;
  }

  /** Uses a removed entry again. */
  refill(position: number, value: Value, order: number): void {
    const page = this.pages[position >> Page.Bits];
    const at = (position & Page.Mask) * Field.Count;
    page[at + Field.Value] = value;
    page[at + Field.Order] = order;
  }
}
