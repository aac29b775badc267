const PAGE = 4096;

/**
 * A list that only ever grows. A long one grows in pages until it is next read: a long array is copied as it grows,
 * each time into memory that the system must first hand over.
 */
export class GrowingList<T> {
  length: number;
  /** The full pages before `last`. */
  private pages: T[][] | undefined = undefined;

  constructor(private last: T[]) {
    this.length = last.length;
  }

  push(item: T): void {
    if (this.last.length === PAGE) {
      (this.pages ??= []).push(this.last);
      this.last = [];
    }
    this.last.push(item);
    this.length++;
  }

  /** A later `push` may add to this array. */
  get all(): T[] {
    if (this.pages) this.join(this.pages);
    return this.last;
  }

  private join(pages: readonly T[][]): void {
    this.last = ([] as T[]).concat(...pages, this.last);
    this.pages = undefined;
  }
}
