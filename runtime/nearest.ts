/** Edits that turn `a` into `b`, counting a swap of neighbours as one. The runtime can import no library for it. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
      }
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length];
}

const LONGEST_NAME = 64;

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostEdits = Math.ceil(name.length / 3),
): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, mostEdits) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A sentence that helps with a wrong name: the nearest one, or the choices when they are few. */
export function suggest(name: string, choices: readonly string[]): string {
  const closest = nearest(name, choices);
  if (closest !== undefined) return `The closest one is ${closest}.`;
  if (choices.length === 0) return "";
  return choices.length <= 12
    ? `Use one of: ${choices.join(", ")}.`
    : `For example: ${choices.slice(0, 5).join(", ")}.`;
}
