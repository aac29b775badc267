import { noteLongText } from "../memory.js";
import { LimitError } from "../errors.js";
import { formatCount, LIMITS } from "../limits.js";
import { GrowingList } from "./growing-list.js";

export class Duration {
  readonly kind = "Duration";
  constructor(readonly ms: number) {}
}

/** Channels run from 0 to 1; a brighter one is allowed. */
export class Color {
  readonly kind = "Color";
  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    readonly a: number = 1,
  ) {}

  /** Reads `RRGGBB` or `RRGGBBAA`, with or without `#`. */
  static fromHex(hex: string): Color {
    const digits = hex.replace("#", "").padEnd(8, "F");
    const channel = (index: number): number => parseInt(digits.slice(index * 2, index * 2 + 2), 16) / 255;
    return new Color(channel(0), channel(1), channel(2), channel(3));
  }

  /** `#RRGGBBAA`. */
  get hex(): string {
    const byte = (channel: number): string =>
      Math.round(Math.min(1, Math.max(0, channel)) * 255)
        .toString(16)
        .padStart(2, "0");
    return `#${[this.r, this.g, this.b, this.a].map(byte).join("").toUpperCase()}`;
  }
}

/**
 * An immutable list. Collections share one list that only ever grows, and each sees its first `length` items,
 * so appending to the newest one copies nothing.
 */
export class Collection {
  declare readonly kind: "Collection";

  private constructor(
    private readonly shared: GrowingList<Value>,
    readonly length: number,
  ) {}

  static of(items: Iterable<Value>): Collection {
    const own = Array.from(items);
    checkCollectionLength(own.length);
    return new Collection(new GrowingList(own), own.length);
  }

  /** Copies nothing, so nobody may change the array afterwards. */
  static viewOf(items: readonly Value[]): Collection {
    return new Collection(new GrowingList(items as Value[], true), items.length);
  }

  /** Counts from 0. The index must be in range. */
  at(index: number): Value {
    return this.shared.all[index];
  }

  append(item: Value): Collection {
    const { shared, length } = this;
    checkCollectionLength(length + 1);
    const items =
      shared.length === length && !shared.isBorrowed ? shared : new GrowingList(shared.all.slice(0, length));
    items.push(item);
    return new Collection(items, length + 1);
  }

  /** Take its length before running script code: a later `append` may grow it. */
  get items(): readonly Value[] {
    const { all } = this.shared;
    return all.length === this.length ? all : all.slice(0, this.length);
  }
}
// On the prototype, since every append makes a new collection.
Object.defineProperty(Collection.prototype, "kind", { value: "Collection" });

export function checkCollectionLength(length: number): void {
  if (length > LIMITS.collectionLength) tooLarge("A collection or dictionary", LIMITS.collectionLength, "entries");
}

const LONG_TEXT = 200;

export function checkTextLength(length: number): void {
  if (length > LONG_TEXT) checkLongText(length);
}

function checkLongText(length: number): void {
  if (length > LIMITS.textLength) tooLarge("A text", LIMITS.textLength, "characters");
  noteLongText(length);
}

function tooLarge(what: string, limit: number, unit: string): never {
  throw new LimitError(
    `${what} grew past the limit of ${formatCount(limit)} ${unit}. Look for a loop that adds to it.`,
  );
}

/** A thing of the game or the library that a `*` variable points at. `kind` selects its properties. */
export interface Reference {
  readonly kind: string;
}

/** All that the runtime knows of a player. A game adds its own fields to this interface. */
export interface Player {
  readonly kind: "Player";
  readonly name: string;
  /** False once they have left. */
  readonly isConnected: boolean;
  /** They have left just now, and the scripts that hear of it or caused it can still use them. */
  readonly isLeaving?: boolean;
}

export type Literal = number | string | boolean | Duration | Color;

/** A lone player needs no array around it. Arrays are snapshots and are never changed. */
export type Players = Player | readonly Player[];

/** `null` is an invalid reference. A variable that is not set holds `undefined`, which is no value. */
export type Value = Literal | Players | Collection | Reference | null;

export function isLiteral(value: Value): value is Literal {
  return typeof value !== "object" || value instanceof Duration || value instanceof Color;
}

export function isPlayers(value: Value): value is Players {
  return (
    typeof value === "object" && value !== null && ((value as Reference).kind === "Player" || Array.isArray(value))
  );
}

export function isReference(value: Value): value is Reference | null {
  return !isLiteral(value) && !isPlayers(value) && !(value instanceof Collection);
}

export function playerList(players: Players): readonly Player[] {
  return Array.isArray(players) ? players : [players as Player];
}

/** `Number`, `Text`, `Bool`, `Duration`, `Color`, `Player`, `Collection`, `Invalid`, or the kind of a reference. */
export function kindOf(value: Value): string {
  if (typeof value === "object") {
    if (value === null) return "Invalid";
    return Array.isArray(value) ? "Player" : (value as Reference).kind;
  }
  return typeof value === "number" ? "Number" : typeof value === "string" ? "Text" : "Bool";
}
