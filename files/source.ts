/** A file's text, and the way from an offset in it to a line and column, both counted from 1. */
export class Source {
  private starts: number[] | undefined;

  constructor(
    /** As the user would look for it. */
    readonly path: string,
    readonly text: string,
  ) {}

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(this.text);) starts.push(lineEnd.lastIndex);
    return (this.starts = starts);
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  position(offset: number): { line: number; column: number } {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  offset(line: number, column: number): number {
    return (this.lineStarts[line - 1] ?? this.text.length) + column - 1;
  }

  line(line: number): string {
    return this.text.slice(this.offset(line, 1), this.offset(line + 1, 1)).replace(/\r?\n$|\r$/, "");
  }
}
