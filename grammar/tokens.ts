// What the three grammars share: tokens with places in the file, and lists of them.

/** Offsets into the file; `end` is one past the last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly type: string;
  readonly text: string;
}

export function spanOf(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Grows at the end without copying, which nearley's partial parses need to stay linear. */
export type List<T> = { readonly before: List<T>; readonly last: T } | null;

export function append<T>([before, last]: [List<T>, T]): List<T> {
  return { before, last };
}

export function concat<T>([list, more]: [List<T>, List<T>]): List<T> {
  return toArray(more).reduce<List<T>>((before, last) => ({ before, last }), list);
}

export function toArray<T>(list: List<T>): T[] {
  const items: T[] = [];
  for (let rest = list; rest; rest = rest.before) items.push(rest.last);
  return fitted(items.reverse());
}

/** An array that grew has room for sixteen more. In a long script, that room would be a third of all memory. */
export function fitted<T>(items: T[]): T[] {
  return items.slice();
}
