import type * as t from "@babel/types";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A source map's spelling of a whole number: the sign in the lowest bit, then five bits to a digit. */
function vlq(number: number): string {
  let digits = "";
  let rest = number < 0 ? (-number << 1) | 1 : number << 1;
  for (; rest > 31; rest >>>= 5) digits += DIGITS[(rest & 31) | 32];
  return digits + DIGITS[rest];
}

/** Lines of code, and the `mappings` that lead from them to one source. */
export class MappedText {
  code = "";
  indent = "";
  private written = "";
  private lineStart = 0;
  /** The last mark. It is held back, since a node that starts at the same spot inside it is the better one. */
  private place: t.SourceLocation | undefined = undefined;
  private placeStart = 0;
  private separator = "";
  // Each field of a mapping counts from the same one of the mapping before.
  private column = 0;
  private sourceLine = 1;
  private sourceColumn = 0;

  get mappings(): string {
    this.flush();
    return this.written;
  }

  newLine(): void {
    this.flush();
    this.lineStart = this.code.length + 1;
    this.code += `\n${this.indent}`;
    this.written += ";";
    this.separator = "";
    this.column = 0;
  }

  /** What is written next comes from this place. */
  mark(place: t.SourceLocation): void {
    if (place === this.place) return;
    if (this.code.length > this.placeStart) this.flush();
    this.place = place;
    this.placeStart = this.code.length;
  }

  private flush(): void {
    if (!this.place) return;
    const { line, column } = this.place.start;
    const at = this.placeStart - this.lineStart;
    this.written += `${this.separator}${vlq(at - this.column)}A${vlq(line - this.sourceLine)}${vlq(column - this.sourceColumn)}`;
    this.place = undefined;
    this.separator = ",";
    this.column = at;
    this.sourceLine = line;
    this.sourceColumn = column;
  }
}
