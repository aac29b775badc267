// The static types that declarations and the compiler share.
import { withArticle } from "../values/show.js";
import type { Literal, Player, Players, Reference, Value } from "../values/value.js";
import { kindOf, type Collection, type Color, type Duration } from "../values/value.js";
import type { Entities } from "./entities.js";

type Simple = "number" | "whole" | "text" | "bool" | "duration" | "color" | "player";
type Family = "literal" | "players" | "ref" | "collection";

/**
 * `player` is exactly one player with no array around it. A reference may always be invalid; `?` says that another
 * type may be null too. `none` is the result of a method that returns nothing, and `never` that of no value yet.
 */
export type Type =
  | "any"
  | "none"
  | "never"
  | Family
  | Simple
  | `${Simple | Family}?`
  | `enum:${string}`
  | `ref:${string}`
  | `list:${string}`;

interface SimpleValues {
  any: Value;
  none: void;
  literal: Literal;
  number: number;
  whole: number;
  text: string;
  bool: boolean;
  duration: Duration;
  color: Color;
  player: Player;
  players: Players;
  ref: Reference | null;
  collection: Collection;
}

/** The JavaScript value of a type. */
export type ValueOf<T extends string> = T extends keyof SimpleValues
  ? SimpleValues[T]
  : T extends `${infer Present}?`
    ? ValueOf<Present> | null
    : T extends `enum:${string}`
      ? string
      : T extends `list:${string}`
        ? Collection
        : T extends `ref:${infer Kind}`
          ? (Kind extends keyof Entities ? Entities[Kind] : Reference) | null
          : Value;

const PARENTS = new Map<string, Type>([
  ["whole", "number"],
  ["player", "players"],
  ...["number", "text", "bool", "duration", "color"].map((type): [string, Type] => [type, "literal"]),
]);

/** Kinds of reference that are also another kind, as a gate is a door: `{ Door: ["Gate"] }`. */
export type Subkinds = Readonly<Record<string, readonly string[]>>;

/** A kind's name means the same in every library, so they all share one family tree. */
export function addSubkinds(subkinds: Subkinds): void {
  for (const [parent, kinds] of Object.entries(subkinds)) {
    for (const kind of kinds) PARENTS.set(`ref:${kind}`, `ref:${parent}`);
  }
}

export function parentOf(type: Type): Type {
  let parent = PARENTS.get(type);
  if (!parent) PARENTS.set(type, (parent = parentBySpelling(type)));
  return parent;
}

function parentBySpelling(type: Type): Type {
  if (type.endsWith("?")) return "any";
  if (type.startsWith("enum:")) return "text";
  return type.startsWith("ref:") ? "ref" : type.startsWith("list:") ? "collection" : "any";
}

/** Whether every value of `type` is one of `wanted`. */
export function isA(type: Type, wanted: Type): boolean {
  if (type === wanted || wanted === "any" || type === "never") return true;
  return type !== "any" && isA(parentOf(type), wanted);
}

/** The type without its `?`. */
export function present(type: Type): Type {
  return type.endsWith("?") ? (type.slice(0, -1) as Type) : type;
}

export function nullable(type: Type): Type {
  return type === "any" || type === "none" || isA(type, "ref") || type.endsWith("?") ? type : (`${type}?` as Type);
}

/** Whether a value of `type` can be one of `wanted`. */
export function mayBe(type: Type, wanted: Type): boolean {
  if (isA(type, wanted)) return true;
  const a = present(type);
  const b = present(wanted);
  return (
    isA(a, b) ||
    isA(b, a) ||
    (familyOf(a) === "collection" && familyOf(b) === "collection") ||
    (isA(a, "text") && isA(b, "text"))
  );
}

/** The narrowest type that holds both. */
export function join(a: Type, b: Type): Type {
  if (isA(a, b)) return b;
  if (isA(b, a)) return a;
  if (a.endsWith("?") || b.endsWith("?")) return nullable(join(present(a), present(b)));
  return join(parentOf(a), b);
}

export function familyOf(type: Type): Type {
  const parent = parentOf(type);
  return parent === "any" ? type : familyOf(parent);
}

const PREFIXES: Partial<Record<Type, string>> = { literal: "$", players: "@", ref: "*", collection: "&" };

export function prefixFor(type: Type): string {
  return PREFIXES[familyOf(present(type))] ?? "$";
}

/** What the prefix of a variable's name lets it hold. */
export function heldBy(name: string): Type {
  const prefix = name[0];
  return prefix === "$"
    ? "literal"
    : prefix === "@"
      ? "players"
      : prefix === "*"
        ? "ref"
        : prefix === "&"
          ? "collection"
          : "any";
}

/** The type of what `over` finds in a value. */
export function itemOf(type: Type): Type {
  if (type === "never") return type;
  if (isA(type, "players")) return "player";
  return type.startsWith("list:") ? (present(type).slice("list:".length) as Type) : "any";
}

const KIND_TYPES = new Map<string, Type>([
  ["Number", "number"],
  ["Text", "text"],
  ["Bool", "bool"],
  ["Duration", "duration"],
  ["Color", "color"],
  ["Player", "players"],
  ["Collection", "collection"],
  ["Invalid", "ref"],
]);

export function typeOfKind(kind: string): Type {
  return KIND_TYPES.get(kind) ?? `ref:${kind}`;
}

export function typeOf(value: Value): Type {
  return Number.isInteger(value) ? "whole" : typeOfKind(kindOf(value));
}

const NOUNS: Partial<Record<Type, string>> = {
  any: "any value",
  none: "nothing",
  literal: "a number, text, bool, duration or colour",
  number: "a number",
  whole: "a number",
  text: "text",
  bool: "true or false",
  duration: "a duration",
  color: "a colour",
  player: "a player",
  players: "players",
  ref: "a reference",
};

/** Names a type in a message. */
export function describeType(type: Type): string {
  const plain = present(type);
  if (plain.startsWith("enum:")) return `${withArticle(plain.slice("enum:".length))} name`;
  if (/^ref:.+Class$/.test(plain)) return `the class ${plain.slice("ref:".length, -"Class".length)}`;
  if (plain.startsWith("ref:")) return `${withArticle(plain.slice("ref:".length))} reference`;
  return NOUNS[plain] ?? "a collection";
}
