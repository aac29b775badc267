const PAGE = 4096;

/**
 * A list that only ever grows. A long one grows in pages until it is next read: a long array is copied as it grows,
 * each time into memory that the system must first hand over.
 */
export class GrowingList<T> {
  length: number;
  /** Beyond the first `PAGE` items, which stay in `first`. The last one may have room left. */
  private pages: T[][] | undefined = undefined;

  constructor(
    private first: T[],
    /** The array is somebody else's, so this list must not grow. */
    readonly isBorrowed = false,
  ) {
    this.length = first.length;
  }

  push(item: T): void {
    const position = this.length++;
    if (this.first.length !== PAGE) return void this.first.push(item);
    const pages = (this.pages ??= []);
    if (position % PAGE === 0) pages.push(new Array(PAGE));
    pages[pages.length - 1][position % PAGE] = item;
  }

  /** A later `push` may add to this array. */
  get all(): T[] {
    if (this.pages) this.join(this.pages);
    return this.first;
  }

  private join(pages: readonly T[][]): void {
    pages[pages.length - 1].length = this.length % PAGE || PAGE;
    this.first = this.first.concat(...pages);
    this.pages = undefined;
  }
}
