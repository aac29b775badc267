import {
  Composer,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type Alias,
  type CST,
  type ParsedNode,
} from "yaml";
import { formatCount, LIMITS } from "../../runtime/limits.js";
import type { YamlOptions } from "../world/outside/data-folder.js";

/** A value, with the size and depth that it has once its aliases are written out. */
interface Measured {
  readonly data: unknown;
  readonly size: number;
  readonly depth: number;
}

const EMPTY: Measured = { data: null, size: 1, depth: 0 };
const TOO_DEEP = `It is nested deeper than the limit of ${LIMITS.nesting}`;
const TOO_LARGE = `With its aliases written out it has more than the limit of ${formatCount(LIMITS.collectionLength)} values`;

class YamlReader {
  private readonly lines = new LineCounter();
  private readonly anchors = new Map<string, Measured>();

  constructor(private readonly asText: boolean) {}

  read(text: string): unknown {
    // The package's check for repeated keys takes quadratic time. The last one wins, as in the real plugin.
    const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false, schema: "core" });
    const [document, second] = composer.compose(this.tokens(text), true, text.length);
    const [error] = document.errors;
    if (error) this.refuse(`It is not valid YAML: ${error.message}`, error.pos[0]);
    if (second) this.refuse("It holds more than one YAML document", second.range[0]);
    return this.measure(document.contents).data;
  }

  /** Watches the depth while parsing, so that a hostile file is refused before the rest of it is read. */
  private *tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        yield token;
        // Going on would make an error object for each stray character of the rest.
        if (token.type === "error") return;
      }
      // The stack also holds the document and the scalar in hand.
      if (parser.stack.length > LIMITS.nesting + 2) this.refuse(TOO_DEEP, parser.offset);
    }
    yield* parser.end();
  }

  /** An alias shares its anchor's data, so a bomb is measured without being expanded. */
  private measure(node: ParsedNode | null): Measured {
    if (node === null) return EMPTY;
    const [offset] = node.range;
    if (isAlias(node))
      return (
        this.anchors.get(node.source) ??
        this.refuse(`The alias *${node.source} has no finished anchor before it`, offset)
      );
    const measured = this.convert(node);
    if (measured.size > LIMITS.collectionLength) this.refuse(TOO_LARGE, offset);
    if (measured.depth > LIMITS.nesting) this.refuse(TOO_DEEP, offset);
    if (node.anchor) this.anchors.set(node.anchor, measured);
    return measured;
  }

  private convert(node: Exclude<ParsedNode, Alias>): Measured {
    if (isScalar(node)) return { ...EMPTY, data: this.asText && node.value !== null ? node.source : node.value };
    let [size, depth] = [1, 1];
    const child = (item: ParsedNode | null): unknown => {
      const measured = this.measure(item);
      size += measured.size;
      depth = Math.max(depth, measured.depth + 1);
      return measured.data;
    };
    const pairs = isSeq(node) ? [] : node.items.map(({ key, value }) => [this.keyOf(key), child(value)] as const);
    const data = isSeq(node) ? node.items.map(child) : this.asText ? new Map(pairs) : Object.fromEntries(pairs);
    return { data, size, depth };
  }

  private keyOf(node: ParsedNode | null): string {
    const { data } = this.measure(node);
    if (node && typeof data === "object" && data !== null)
      this.refuse("A key is a list or map, not a name", node.range[0]);
    return isScalar(node) ? node.source : String(data ?? "");
  }

  private refuse(problem: string, offset: number): never {
    throw new Error(`${problem} (line ${this.lines.linePos(offset).line}).`);
  }
}

export function parseYaml(text: string, { asText = false }: YamlOptions = {}): unknown {
  return new YamlReader(asText).read(text);
}
