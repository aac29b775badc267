// Reads what Json.NET does: JSON, and also single quotes, bare keys, comments and a comma after the last item.
// JSON.parse would round long numbers, such as Discord and Steam ids.
import { ScriptError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { JsonToken } from "./token.js";

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORD = /true|false|null/y;
const BARE_KEY = /[\p{L}\d_$]+/uy;
const PLAIN_CHARACTERS = /[^"'\\]+/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The message is a clause, to follow a colon. */
class JsonError extends Error {}

class Reader {
  private at = 0;

  constructor(private readonly source: string) {}

  document(): JsonToken {
    const token = this.value(1);
    if (this.peek() !== "") this.expected("the end of the text");
    return token;
  }

  private value(depth: number): JsonToken {
    const first = this.peek();
    if (first === "{" || first === "[") return this.container(first === "{", depth);
    const text = this.quoted();
    if (text !== undefined) return new JsonToken("String", text);
    const number = this.match(NUMBER);
    if (number) return new JsonToken(/[.e]/i.test(number) ? "Float" : "Integer", number);
    const keyword = this.match(KEYWORD) ?? this.expected("a value");
    return new JsonToken(keyword === "null" ? "Null" : "Boolean", keyword);
  }

  private container(isObject: boolean, depth: number): JsonToken {
    if (depth > LIMITS.nesting) throw new JsonError(`it is nested deeper than the limit of ${LIMITS.nesting}`);
    const token = new JsonToken(isObject ? "Object" : "Array");
    const close = isObject ? "}" : "]";
    this.at++;
    while (!this.take(close)) {
      if (isObject) token.set(this.key(), this.value(depth + 1));
      else token.append(this.value(depth + 1));
      if (!this.take(",") && this.peek() !== close) this.expected(`a comma or ${close}`);
    }
    return token;
  }

  private key(): string {
    const key = this.quoted() ?? this.match(BARE_KEY) ?? this.expected("a key");
    return this.take(":") ? key : this.expected("a colon");
  }

  private quoted(): string | undefined {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") return undefined;
    this.at++;
    for (let text = ""; ;) {
      text += this.match(PLAIN_CHARACTERS) ?? "";
      const next = this.source[this.at] ?? this.expected("a closing quote");
      if (next === "\\") {
        text += this.escaped();
        continue;
      }
      this.at++;
      if (next === quote) return text;
      text += next;
    }
  }

  private escaped(): string {
    if (this.match(/\\'/y)) return "'";
    return JSON.parse(`"${this.match(ESCAPE) ?? this.expected("an escape such as \\n or \\\\")}"`) as string;
  }

  /** The next character that is not blank; empty at the end. */
  private peek(): string {
    while (this.match(BLANK));
    return this.source.charAt(this.at);
  }

  private take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private expected(what: string): never {
    if (this.at >= this.source.length) throw new JsonError(`it ends where ${what} should follow`);
    const lines = this.source.slice(0, this.at).split("\n");
    throw new JsonError(`${what} should be at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`);
  }
}

/** Throws a `JsonError` for all but an object. */
function parseJsonObject(text: string): JsonToken {
  const token = new Reader(text).document();
  if (token.type === "Object") return token;
  throw new JsonError(`it holds ${token.type === "Array" ? "a list" : "a single value"}, not an object in braces`);
}

/** For text that need not be JSON at all, such as an error page. */
export function tryJsonObject(text: string): JsonToken | undefined {
  try {
    return parseJsonObject(text);
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

/** `explain` turns the reason for a refusal into the whole message. */
export function requireJsonObject(text: string, explain: (reason: string) => string): JsonToken {
  try {
    return parseJsonObject(text);
  } catch (error) {
    throw error instanceof JsonError ? new ScriptError(explain(error.message)) : error;
  }
}
