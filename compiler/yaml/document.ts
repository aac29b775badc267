// Reads YAML into a small tree in which every node knows its place in the file.
import { isAlias, isMap, isScalar, isSeq, parseDocument, type ParsedNode, type Scalar } from "yaml";
import { formatCount, LIMITS } from "../../runtime/limits.js";
import type { Span } from "../ir.js";
import { scalarOffsets } from "./offsets.js";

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
  MULTIPLE_DOCS: "Remove the '---' line; a file holds one definition.",
  UNEXPECTED_TOKEN: "If the value starts with a brace or a quote, put all of it in single quotes.",
  BAD_INDENT: "Line it up with the others of its list or map.",
};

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

/** The parser takes long over deep nesting, so runs of openers that no real file has are refused first. */
function refuseDeepNesting(text: string): void {
  const run = new RegExp(`(?:[[{]\\s*(?:[\\w"']{1,20}: ?)?|[-?] ){${LIMITS.nesting * 2}}`).exec(text);
  if (run) throw tooDeep({ start: run.index, end: run.index + 1 });
}

/** Throws `YamlError`. An empty file gives a scalar that is null. */
export function readYaml(original: string): YamlNode {
  const text = tidied(original);
  refuseDeepNesting(text);
  // The library's own test for repeated keys is quadratic.
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false });
  const [error] = document.errors;
  if (error) {
    const span = { start: error.pos[0], end: error.pos[1] };
    if (error.code === "RESOURCE_EXHAUSTION") throw tooDeep(span);
    throw new YamlError(`This is not valid YAML: ${error.message.replace(/[.;].*/s, "")}.`, span, HINTS[error.code]);
  }
  return new Converter(text).convert(document.contents, { start: 0, end: 0 }, 0);
}

class Converter {
  private readonly anchors = new Map<string, { node: YamlNode; size: number }>();
  /** Characters and nodes so far, with each alias counted as what it stands for. */
  private size = 0;

  constructor(private readonly text: string) {}

  convert(node: ParsedNode | null, near: Span, depth: number): YamlNode {
    const span = node?.range ? { start: node.range[0], end: node.range[1] } : near;
    if (depth > LIMITS.nesting) throw tooDeep(span);
    if (isAlias(node)) return this.alias(node.source, span);
    const before = this.size++;
    const converted = this.content(node, span, depth);
    if (node?.anchor) this.anchors.set(node.anchor, { node: converted, size: this.size - before });
    return converted;
  }

  private alias(name: string, span: Span): YamlNode {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw new YamlError(`No anchor &${name} comes before this alias.`, span, "If it is text, put it in quotes.");
    const limit = Math.max(this.text.length * 2, MOST_EXPANDED);
    if ((this.size += anchor.size) <= limit) return anchor.node;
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
      if (seen.has(key.text))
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

/** Plain data. Maps have no prototype, so that any key is safe. */
export function toData(node: YamlNode): unknown {
  if (node.kind === "scalar")
    return typeof node.value === "number" && Math.abs(node.value) >= 1e15 ? node.text : node.value;
  if (node.kind === "list") return node.items.map(toData);
  return Object.assign(
    Object.create(null),
    Object.fromEntries(node.entries.map(({ key, value }) => [key.text, toData(value)])),
  );
}
