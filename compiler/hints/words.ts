// Cuts names and sentences into the words that are searched.
const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;

/** `GunCOM15` is gun, com and 15. */
export function wordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** What is left of a word without its ending, so that use, used and using are one. */
export function stemOf(word: string): string {
  return word
    .replace(/(?<=..[^s])s$/, "")
    .replace(/(?<=..)(ing|ed|e)$/, "")
    .replace(/(?<=..)(\p{L})\1$/u, "$1");
}

export function stemsOf(text: string): string[] {
  return wordsOf(text).map(stemOf);
}

/** A name without its capitals and signs, in which `Class-D` equals `ClassD`. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
