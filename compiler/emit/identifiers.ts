const RESERVED = new Set(
  (
    "await break case catch class const continue debugger default delete do else enum export extends false finally " +
    "for function if implements import in instanceof interface let new null package private protected public return " +
    "static super switch this throw true try typeof var void while with yield"
  ).split(" "),
);

const PLAIN = /^[A-Za-z_$][\w$]*$/;

/** It may follow a dot. */
export const isPlainName = (name: string): boolean => PLAIN.test(name);

export function isIdentifier(name: string): boolean {
  return (PLAIN.test(name) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) && !RESERVED.has(name);
}

const identifiers = new Map<string, string>();
/** Bounds the memory of a process that compiles for long. */
const MOST_KEPT = 10_000;

/** As close to the author's name as JavaScript allows. */
export function identifierFor(name: string): string {
  const known = identifiers.get(name);
  if (known) return known;
  // Other alphabets are kept, but only letters that every JavaScript engine knows.
  const cleaned = name
    .slice(0, 40)
    .replace(/[^\w$\u00c0-\u024f\u0370-\u052f\u3041-\u9fa5\uac00-\ud7a3]+/g, "_")
    .replace(/^_+|_+$/g, "");
  const identifier = isIdentifier(cleaned) ? cleaned : `_${cleaned.replace(/[^\w$]/g, "")}`;
  if (identifiers.size < MOST_KEPT && name.length <= 40) identifiers.set(name, identifier);
  return identifier;
}

const importNames = new Map<string, string>();

/** What a module calls one of its imports. */
export function nameOfImport(name: string): string {
  const known = importNames.get(name);
  if (known) return known;
  const last = name
    .replace(/^.*[/:](?=.)/s, "")
    .replace(/\*$/, "Each")
    .replace(/^@(.*)\^$/, "$1_candidates")
    .replace(/^@(.*)\?$/, "$1_holds")
    .replace(/#\d+$/, (index) => `Arg${Number(index.slice(1)) + 1}`)
    .replace(/=/, "Set");
  const local = /[a-z]/i.test(last) || /\p{L}/u.test(last) ? last : "operator";
  if (importNames.size < MOST_KEPT) importNames.set(name, local);
  return local;
}
