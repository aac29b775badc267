// Runs a nearley grammar over tokens.
import nearley from "nearley";
import type { Token } from "./tokens.js";

/** Not an `Error`, since a file may have thousands of faulty lines and none needs a stack. */
const STUCK = Symbol("stuck");

/** The lexer that nearley reads from. It hands over tokens that moo has already cut, so that brackets can be checked first. */
class TokenFeed {
  private tokens: readonly Token[] = [];
  position = 0;

  reset(tokens: readonly Token[]): void {
    this.tokens = tokens;
    this.position = 0;
  }

  next(): Token | undefined {
    return this.tokens[this.position++];
  }

  save(): undefined {
    return undefined;
  }

  /** `%name` in a grammar is a token type, and `%anyName` a test that the grammar defines. */
  has(name: string): boolean {
    return !name.startsWith("any");
  }

  /** nearley asks for this when a token does not fit. Its own report is for grammar authors, so the parse ends here. */
  formatError(): never {
    throw STUCK;
  }
}

export const feed = new TokenFeed();

export type Parsed<T> =
  /** More than one reading would be a fault in the grammar. */
  | { readonly readings: readonly T[] }
  /** The index of the token that did not fit, or the count of tokens if more were needed. */
  | { readonly stuckAt: number };

export function parserFor<T>(rules: nearley.CompiledRules): (tokens: readonly Token[]) => Parsed<T> {
  const grammar = nearley.Grammar.fromCompiled(rules);
  return (tokens) => {
    const parser = new nearley.Parser(grammar);
    try {
      parser.feed(tokens as unknown as string);
    } catch (error) {
      if (error !== STUCK) throw error;
      return { stuckAt: feed.position - 1 };
    }
    return parser.results.length > 0 ? { readings: parser.results as T[] } : { stuckAt: tokens.length };
  };
}
