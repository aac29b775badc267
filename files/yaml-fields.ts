// Reads the values of a YAML file that users write for serc itself. Each function throws a `YamlError` at the value's place.
import { suggest } from "../runtime/nearest.js";
import { YamlError, type YamlEntry, type YamlNode, type YamlScalar } from "./yaml.js";

const isEmpty = (node: YamlNode): boolean => node.kind === "scalar" && node.value === null;

export function scalar(node: YamlNode, what: string): YamlScalar {
  if (node.kind === "scalar" && node.value !== null) return node;
  if (node.kind === "scalar")
    throw new YamlError(`${what} has no value.`, node, "A value that starts with # or holds ' #' needs quotes.");
  throw new YamlError(
    `${what} must be one value, not a ${node.kind}.`,
    node,
    "If it starts with a brace or holds ': ', put it in single quotes.",
  );
}

export function text(node: YamlNode, what: string): string {
  return scalar(node, what).text;
}

export function number(node: YamlNode, what: string, min = -Infinity): number {
  const { value, text: written } = scalar(node, what);
  if (typeof value === "number" && Number.isFinite(value) && value >= min) return value;
  const hint = /^-?\d+,\d+$/.test(written)
    ? `Write the decimal mark as a point: ${written.replace(",", ".")}`
    : undefined;
  throw new YamlError(
    `${what} must be a number${min > -Infinity ? ` of at least ${min}` : ""}, but it is '${written}'.`,
    node,
    hint,
  );
}

export function bool(node: YamlNode, what: string): boolean {
  const written = text(node, what).toLowerCase();
  if (written === "true" || written === "false") return written === "true";
  throw new YamlError(`${what} must be true or false, but it is '${written}'.`, node);
}

/** In any case. */
export function choice<T extends string>(node: YamlNode, what: string, choices: readonly T[]): T {
  const written = text(node, `The ${what}`);
  const found =
    choices.find((each) => each === written) ?? choices.find((each) => each.toLowerCase() === written.toLowerCase());
  if (found === undefined)
    throw new YamlError(`There is no ${what} called '${written}'.`, node, suggest(written, choices) || undefined);
  return found;
}

/** One value alone counts as a list of one. */
export function list(node: YamlNode): readonly YamlNode[] {
  return node.kind === "list" ? node.items : isEmpty(node) ? [] : [node];
}

export function entries(node: YamlNode, what: string): readonly YamlEntry[] {
  if (node.kind === "map" || isEmpty(node)) return node.kind === "map" ? node.entries : [];
  throw new YamlError(
    `${what} must be a map of keys and values.`,
    node,
    "Write it like this: { key: value, other: value }",
  );
}

/** A map whose keys must be among those given. */
export class Fields<Key extends string> {
  private readonly values = new Map<Key, YamlNode>();

  constructor(
    readonly node: YamlNode,
    private readonly what: string,
    keys: readonly Key[],
  ) {
    for (const { key, value } of entries(node, what)) {
      const name = keys.find((each) => each === key.text);
      if (name !== undefined) this.values.set(name, value);
      else if (/^\d+$/.test(key.text) && isEmpty(value))
        throw new YamlError("A comma splits this number in two.", key, "Write the decimal mark as a point.");
      else throw new YamlError(`${what} has no key '${key.text}'.`, key, suggest(key.text, keys));
    }
  }

  required(key: Key): YamlNode {
    const value = this.values.get(key);
    if (!value) throw new YamlError(`${this.what} needs the key '${key}'.`, this.node);
    return value;
  }

  optional<T>(key: Key, read: (node: YamlNode, what: string) => T): T | undefined {
    const value = this.values.get(key);
    return value && read(value, `'${key}'`);
  }
}
