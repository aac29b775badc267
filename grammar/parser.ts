// Runs a nearley grammar over tokens.
import nearley from "nearley";
import type { Token } from "./tokens.js";

/** Hands nearley tokens that moo has already cut, so that brackets can be checked first. */
class TokenFeed {
  private tokens: readonly Token[] = [];
  position = 0;
  /** Hears of the token after the one that is being handed over. */
  onAhead: ((token: Token | undefined) => void) | undefined;

  reset(tokens: readonly Token[]): void {
    this.tokens = tokens;
    this.position = 0;
  }

  next(): Token | undefined {
    this.onAhead?.(this.tokens[this.position + 1]);
    return this.tokens[this.position++];
  }

  save(): undefined {
    return undefined;
  }

  /** `%name` in a grammar is a token type, and `%anyName` a test that the grammar defines. */
  has(name: string): boolean {
    return !name.startsWith("any");
  }
}

export const feed = new TokenFeed();

/** nearley's own report of a failure is slow to build and is meant for grammar authors. */
class QuietParser extends nearley.Parser {
  reportError(): string {
    return "";
  }
}

export type Parsed<T> =
  /** More than one reading would be a fault in the grammar. */
  | { readonly readings: readonly T[] }
  /** The index of the token that did not fit, or the count of tokens if more were needed. */
  | { readonly stuckAt: number };

export function parse<T>(
  grammar: nearley.Grammar,
  tokens: readonly Token[],
  onAhead?: TokenFeed["onAhead"],
): Parsed<T> {
  feed.onAhead = onAhead;
  onAhead?.(tokens[0]);
  const parser = new QuietParser(grammar);
  try {
    parser.feed(tokens as unknown as string);
  } catch (error) {
    if (!(error instanceof Error && "token" in error)) throw error;
    return { stuckAt: feed.position - 1 };
  }
  return parser.results.length > 0 ? { readings: parser.results as T[] } : { stuckAt: tokens.length };
}

export function parserFor<T>(rules: nearley.CompiledRules): (tokens: readonly Token[]) => Parsed<T> {
  const grammar = nearley.Grammar.fromCompiled(rules);
  return (tokens) => parse(grammar, tokens);
}
