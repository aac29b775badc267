// Reads YAML by a declared shape, and warns of each part that does not fit.
import type { YamlEntry, YamlNode, YamlScalar } from "../../files/yaml.js";
import type { Shape } from "../../runtime/declare/shape.js";
import { suggest } from "../../runtime/nearest.js";
import { closest, short } from "../diagnostics/diagnostic.js";
import { badValue, unknownKey } from "../diagnostics/files.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { meant } from "../hints/search.js";
import { lettersOf } from "../hints/words.js";

type ShapeOf<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The keys that the maps inside a shape have, each with the key that it belongs under. */
function innerKeys(shape: Shape, parent?: string): [key: string, parent: string][] {
  if (shape.kind === "list") return innerKeys(shape.of, parent);
  if (shape.kind !== "map") return [];
  return Object.entries(shape.keys).flatMap(([key, inner]) => [
    ...(parent === undefined ? [] : [[key, parent] as [string, string]]),
    ...innerKeys(inner, key),
  ]);
}

export class ShapeReader {
  constructor(private readonly reporter: Reporter) {}

  /** Plain data with the declared spelling of each key and choice. What does not fit is left out. */
  read(node: YamlNode, shape: Shape, what: string): unknown {
    if (shape.kind === "any" || (node.kind === "scalar" && node.value === null)) return undefined;
    if (shape.kind === "either")
      return this.read(node, shape.shapes.find(({ kind }) => kind === node.kind) ?? shape.shapes[0], what);
    if (shape.kind === "map") {
      if (node.kind === "map") return this.entries(node.entries, shape, what);
      return this.refuse(node, what, "keys with values", "Put each on an indented line of its own, as 'key: value'.");
    }
    if (shape.kind === "list") {
      if (node.kind === "list") return node.items.map((item) => this.read(item, shape.of, what));
      return this.refuse(node, what, "a list", "Start each entry with '- ', or write [] for none.");
    }
    if (node.kind !== "scalar")
      return this.refuse(node, what, "one value", "If it holds ': ', put it in single quotes.");
    if (shape.kind === "number") return this.number(node, shape, what);
    if (shape.kind === "choice") return this.choice(node, shape, what);
    if (shape.kind === "text") return node.text;
    if (/^(true|yes|on|false|no|off)$/i.test(node.text)) return /^(true|yes|on)$/i.test(node.text);
    return this.refuse(node, what, "true or false");
  }

  /** `elsewhere` has further keys that may have slipped out of their place, each with the key that it belongs under. */
  entries(
    entries: readonly YamlEntry[],
    shape: ShapeOf<"map">,
    what: string,
    elsewhere: readonly (readonly [string, string])[] = [],
  ): Record<string, unknown> {
    const names = Object.keys(shape.keys);
    const found: Record<string, unknown> = {};
    for (const { key, value } of entries) {
      const isIt = (name: string): boolean => lettersOf(name) === lettersOf(key.text);
      const name = names.find(isIt);
      if (name !== undefined) {
        const read = this.read(value, shape.keys[name], name);
        if (read !== undefined) found[name] = read;
      } else if (!this.reporter.isFull) {
        const parent = [...elsewhere, ...innerKeys(shape)].find(([inner]) => isIt(inner))?.[1];
        const advice = parent
          ? { hint: `Indent it below '${parent}:'.` }
          : closest(meant(key.text, names), suggest("", names));
        this.reporter.report(unknownKey, key, key.text, what, advice);
      }
    }
    return found;
  }

  private number(
    node: YamlScalar,
    { isWhole, min = -Infinity, max = Infinity }: ShapeOf<"number">,
    what: string,
  ): unknown {
    const value = NUMBER.test(node.text) ? Number(node.text) : NaN;
    if (value >= min && value <= max && (!isWhole || Number.isInteger(value))) return value;
    const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : "";
    const hint = /^-?\d+,\d+$/.test(node.text)
      ? `Write the decimal mark as a point: ${node.text.replace(",", ".")}`
      : /^[\d.]+ ?[a-z%]+$/i.test(node.text)
        ? "Leave the unit out."
        : undefined;
    return this.refuse(node, what, `a ${isWhole ? "whole " : ""}number${range}`, hint);
  }

  private choice(node: YamlScalar, { noun, choices, isFlags }: ShapeOf<"choice">, what: string): unknown {
    // The plugin also takes a member's number.
    if (/^\d+$/.test(node.text)) return undefined;
    const written = isFlags ? node.text.split(/[,|]/).map((part) => part.trim()) : [node.text];
    const found = written.map((part) => choices.find((each) => each.toLowerCase() === part.toLowerCase()));
    const wrong = written.find((_, index) => found[index] === undefined);
    if (wrong === undefined) return isFlags ? found : found[0];
    const { hint, fix } = closest(meant(wrong, choices), suggest("", choices));
    this.reporter.report(
      badValue,
      node,
      `'${what}' has no ${noun} called '${short(wrong)}'.`,
      hint,
      isFlags ? undefined : fix,
    );
    return undefined;
  }

  private refuse(node: YamlNode, what: string, expected: string, hint?: string): undefined {
    const found =
      node.kind === "scalar" ? `'${short(node.text)}'` : node.kind === "list" ? "a list" : "keys with values";
    this.reporter.report(badValue, node, `'${what}' must be ${expected}, but it is ${found}.`, hint);
    return undefined;
  }
}
