// Reads YAML into a small tree in which every node knows its place in the file.
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type CST, type ParsedNode, type Scalar } from "yaml";
import type { Span } from "../grammar/tokens.js";
import { formatCount, LIMITS } from "../runtime/limits.js";
import { scalarOffsets } from "./yaml-offsets.js";

export type { Span };

export interface YamlScalar extends Span {
  readonly kind: "scalar";
  readonly value: string | number | boolean | null;
  /** The value as text. A number keeps its spelling. */
  readonly text: string;
  /** The place in the file of each character of `text`, and of its end. */
  offsets(): Int32Array;
}

export interface YamlEntry {
  readonly key: YamlScalar;
  readonly value: YamlNode;
}

export type YamlNode =
  | YamlScalar
  | (Span & { readonly kind: "list"; readonly items: readonly YamlNode[] })
  | (Span & { readonly kind: "map"; readonly entries: readonly YamlEntry[] });

export class YamlError extends Error {
  constructor(
    problem: string,
    readonly span: Span,
    readonly hint?: string,
  ) {
    super(problem);
  }
}

const MOST_EXPANDED = 500_000;

const HINTS: Partial<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BLOCK_AS_IMPLICIT_KEY: "If the value holds ': ', put all of it in single quotes, or on its own lines below a '>'.",
  UNEXPECTED_TOKEN: "If the value starts with a brace or a quote, put all of it in single quotes.",
  BAD_SCALAR_START: "Put the whole value in single quotes.",
  BAD_INDENT: "Line it up with the others of its list or map.",
};

/** For faults that the parser only meets as something else. */
function hintFromLayout(text: string, at: number): string | undefined {
  if (text.trimStart().startsWith("```"))
    return "Remove the lines with ```, which came along from a chat or a web page.";
  return text[text.lastIndexOf("\n", at) + 1] === "\t" ? "Indent with spaces, not tabs." : undefined;
}

/** The same length as the text, so that places stay right. */
function tidied(text: string): string {
  const plain = text
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^[ \t\u00a0-]*\u00a0/gm, (indent) => indent.replaceAll("\u00a0", " "))
    .replace(/:\u00a0/g, ": ");
  // Tabs are only unambiguous when no line is indented with spaces.
  return /^ +\S/m.test(plain) ? plain : plain.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length));
}

function tooDeep(span: Span): YamlError {
  return new YamlError(`This is nested deeper than the limit of ${LIMITS.nesting}.`, span);
}

/** Watches the depth while parsing, so that a file nested too deeply is refused before the rest of it is read. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // Going on would make an error object for each stray character of the rest.
      if (token.type === "error") return;
    }
    count++;
    if (count > LIMITS.yamlTokens) {
      throw new YamlError(
        `This file has more than the limit of ${formatCount(LIMITS.yamlTokens)} keys, values and signs.`,
        { start: parser.offset, end: parser.offset },
        "Split it up.",
      );
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) throw tooDeep({ start: parser.offset, end: parser.offset });
  }
  yield* parser.end();
}

/** `key：value` is one piece of text to YAML, so the key would be lost, or blamed for something else. */
function refuseWideColon(text: string, suspects: readonly Span[]): void {
  for (const { 1: key, index } of text.matchAll(/(?<=^ *)([\w-]+)：/gm)) {
    const start = index + key.length;
    if (suspects.some((span) => span.start <= start && index <= span.end))
      throw new YamlError(
        "This is a full-width '：', not the usual ':'.",
        { start, end: start + 1 },
        "Type ': ' with the keyboard in English mode.",
      );
  }
}

function plainScalars(node: YamlNode, text: string): Span[] {
  if (node.kind === "scalar") return /\w/.test(text.charAt(node.start)) ? [node] : [];
  const children = node.kind === "list" ? node.items : node.entries.flatMap(({ key, value }) => [key, value]);
  return children.flatMap((child) => plainScalars(child, text));
}

/** Throws `YamlError`. An empty file gives a scalar that is null. */
export function readYaml(text: string, { allowsRepeatedKeys = false } = {}): YamlNode {
  if (!text.includes("：")) return readTree(text, allowsRepeatedKeys);
  let root: YamlNode;
  try {
    root = readTree(text, allowsRepeatedKeys);
  } catch (error) {
    if (error instanceof YamlError) refuseWideColon(text, [{ start: error.span.start, end: text.length }]);
    throw error;
  }
  refuseWideColon(text, plainScalars(root, text));
  return root;
}

function readTree(original: string, allowsRepeatedKeys: boolean): YamlNode {
  const text = tidied(original);
  // The library's own test for repeated keys is quadratic.
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false, schema: "core" });
  const [document, second] = composer.compose(tokensOf(text), true, text.length);
  if (second) {
    throw new YamlError(
      "This file holds more than one YAML document.",
      { start: second.range[0], end: second.range[0] + 3 },
      "Remove the '---' line, or split the file.",
    );
  }
  const [error] = document.errors;
  if (error) {
    const span = { start: error.pos[0], end: error.pos[1] };
    const hint = hintFromLayout(original, span.start) ?? HINTS[error.code];
    throw new YamlError(`This is not valid YAML: ${error.message.replace(/[.;].*/s, "")}.`, span, hint);
  }
  return new Converter(text, allowsRepeatedKeys).convert(document.contents, { start: 0, end: 0 }, 0);
}

class Converter {
  private readonly anchors = new Map<string, { node: YamlNode; size: number; height: number }>();
  /** Characters and nodes so far, with each alias counted as what it stands for. */
  private size = 0;
  /** The deepest level reached, also through aliases, within the node in hand. */
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly allowsRepeatedKeys: boolean,
  ) {}

  convert(node: ParsedNode | null, near: Span, depth: number): YamlNode {
    const span = node?.range ? { start: node.range[0], end: node.range[1] } : near;
    if (depth > LIMITS.nesting) throw tooDeep(span);
    if (isAlias(node)) return this.alias(node.source, span, depth);
    const [before, deepestBefore] = [this.size++, this.deepest];
    this.deepest = depth;
    const converted = this.content(node, span, depth);
    if (node?.anchor)
      this.anchors.set(node.anchor, { node: converted, size: this.size - before, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return converted;
  }

  private alias(name: string, span: Span, depth: number): YamlNode {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw new YamlError(`No anchor &${name} comes before this alias.`, span, "If it is text, put it in quotes.");
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > LIMITS.nesting) throw tooDeep(span);
    const limit = Math.max(this.text.length * 2, MOST_EXPANDED);
    this.size += anchor.size;
    if (this.size <= limit) return anchor.node;
    throw new YamlError(`Aliases expand this file past the limit of ${formatCount(limit)} characters.`, span);
  }

  private content(node: ParsedNode | null, span: Span, depth: number): YamlNode {
    if (isSeq(node))
      return {
        kind: "list",
        ...span,
        items: node.items.map((item) => this.convert(item as ParsedNode, span, depth + 1)),
      };
    if (!isMap(node)) return this.scalar(isScalar(node) ? node : undefined, span);
    const seen = new Set<string>();
    const entries = node.items.map((pair): YamlEntry => {
      const key = this.convert(pair.key, span, depth + 1);
      if (key.kind !== "scalar") throw new YamlError("A key must be plain text.", key, HINTS.UNEXPECTED_TOKEN);
      if (seen.has(key.text) && !this.allowsRepeatedKeys)
        throw new YamlError(`The key '${key.text}' is here twice.`, key, "Remove or rename one of them.");
      seen.add(key.text);
      return { key, value: this.convert(pair.value, key, depth + 1) };
    });
    return { kind: "map", ...span, entries };
  }

  private scalar(node: Scalar | undefined, span: Span): YamlScalar {
    const value = (node?.value ?? null) as YamlScalar["value"];
    const text = value === null ? "" : typeof value === "string" ? value : (node?.source ?? String(value));
    this.size += text.length;
    return { kind: "scalar", ...span, value, text, offsets: () => scalarOffsets(this.text, span, node?.type, text) };
  }
}

/** Finds a key in PascalCase or snake_case alike. */
export function entryNamed(node: YamlNode, name: string): YamlEntry | undefined {
  if (node.kind !== "map") return undefined;
  return node.entries.find(({ key }) => key.text.replaceAll("_", "").toLowerCase() === name);
}

/** What JSON would give, but that a number too long to hold stays text. */
export function toData(node: YamlNode): unknown {
  if (node.kind === "scalar")
    return typeof node.value === "number" && /^-?\d{16,}$/.test(node.text) ? node.text : node.value;
  return node.kind === "list"
    ? node.items.map(toData)
    : Object.fromEntries(node.entries.map(({ key, value }) => [key.text, toData(value)]));
}

/** Every scalar but null as it was written, and each map as a `Map`. */
export function toTexts(node: YamlNode): unknown {
  if (node.kind === "scalar") return node.value === null ? null : node.text;
  return node.kind === "list"
    ? node.items.map(toTexts)
    : new Map(node.entries.map(({ key, value }) => [key.text, toTexts(value)]));
}

/** The tree that YAML for this data would give. Its nodes have no place. */
export function fromData(data: unknown): YamlNode {
  const nowhere = { start: 0, end: 0 };
  if (Array.isArray(data)) return { kind: "list", ...nowhere, items: data.map(fromData) };
  if (typeof data === "object" && data !== null) {
    const present = Object.entries(data).filter(([, value]) => value !== undefined);
    return {
      kind: "map",
      ...nowhere,
      entries: present.map(([key, value]) => ({ key: fromData(key) as YamlScalar, value: fromData(value) })),
    };
  }
  const text = String(data ?? "");
  return {
    kind: "scalar",
    ...nowhere,
    value: data as YamlScalar["value"],
    text,
    offsets: () => new Int32Array(text.length + 1),
  };
}
