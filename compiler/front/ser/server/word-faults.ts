// The words that the plugin cannot read, in places where serc sees only a remark or plain text.
import { OPERATORS } from "../../../../grammar/ser/lexer.js";
import { Library } from "../../../../runtime/declare/library.js";
import { LIMITS } from "../../../../runtime/limits.js";
import type { Word } from "./words.js";
import { codeInText, isNumberWord, isRetired, isSymbol, isValueWord, wordsInside } from "./words.js";

export interface WordFault {
  readonly word: Word;
  readonly kind: "unclosed" | "braces" | "number" | "retired";
}

/** Finds the faults of words, and of the words inside them. */
export class WordReader {
  constructor(
    private readonly library: Library,
    private readonly hasErrors: (line: string) => boolean,
  ) {}

  faultsIn(words: readonly Word[], depth = 0): WordFault[] {
    return depth > LIMITS.nesting ? [] : words.flatMap((word) => this.faultsOf(word, depth));
  }

  private faultsOf(word: Word, depth: number): WordFault[] {
    const { text } = word;
    if (word.isOpen) return [{ word, kind: "unclosed" }];
    if (text[0] === '"') return this.faultsIn(codeInText(word), depth + 1);
    if (text[0] === "(") return this.faultsIn(wordsInside(word), depth + 1);
    if (text[0] === "{") {
      const inner = wordsInside(word);
      const faults = this.faultsIn(inner, depth + 1);
      const isSound = faults.every(({ kind }) => kind === "number");
      return isSound && !this.givesValue(inner) ? [{ word, kind: "braces" }] : faults;
    }
    if (isRetired(text)) return [{ word, kind: "retired" }];
    return isNumberWord(text) ? [{ word, kind: "number" }] : [];
  }

  /** Whether the plugin accepts these words between braces. */
  private givesValue(words: readonly Word[]): boolean {
    const [first, second, ...rest] = words.map(({ text }) => text);
    if (first === undefined) return false;
    const compiles = (): boolean => !this.hasErrors(`if {${words.map(({ text }) => text).join(" ")}} is 0\nend`);
    const method = /^\p{L}[^:]*$/u.test(first) ? this.library.method(first) : undefined;
    if (method) return !method.waits && compiles();
    if (!isValueWord(first)) return false;
    if (second === undefined) return true;
    if (second !== "->") {
      return isSymbol(second) && [second, ...rest].every((each) => OPERATORS.includes(each) || isValueWord(each));
    }
    // What a literal or a reference has is only looked up when the line runs.
    const isLookedUpLater = "$*(".includes(first[0]);
    return rest.some((each) => each !== "->") && (isLookedUpLater || compiles());
  }
}
