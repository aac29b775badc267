import { ABSENT, EntryList, Field } from "./entry-list.js";
import { valueKey } from "./equality.js";
import type { Reference, Value } from "./value.js";
import { checkCollectionLength } from "./value.js";
import { CROWDED, isWhole, WholeIndex } from "./whole-index.js";

/**
 * A mutable map whose keys are compared as `sameValue` does. Scripts change an entry by testing, reading, removing and
 * adding its key, so a removed entry keeps its place for a while, and the last key is remembered.
 */
export class Dict implements Reference {
  readonly kind = "Dict";
  size = 0;
  /** A removed entry has no value. */
  private entries = new EntryList();
  /** Rises with each key that is added, and so gives their order. */
  private additions = 0;
  private lastKey: Value | undefined = undefined;
  private lastPosition = ABSENT;
  // Where in the list each key is.
  private wholes: WholeIndex | undefined = undefined;
  private others: Map<Value, number> | undefined = undefined;
  private alike: Map<Value, number> | undefined = undefined;
  private pieces: Map<string, number> | undefined = undefined;
  /** Some whole numbers fell into one bucket, so they are kept among the others. */
  private isCrowded = false;

  keys(): Value[] {
    return this.inOrder().map((position) => this.entries.get(position, Field.Key) as Value);
  }

  values(): Value[] {
    return this.inOrder().map((position) => this.entries.get(position, Field.Value) as Value);
  }

  /** It comes first in a series of calls for one key, so comparing with the last key would be wasted. */
  has(key: Value): boolean {
    const position = this.search(key);
    return position !== ABSENT && this.entries.get(position, Field.Value) !== undefined;
  }

  get(key: Value): Value | undefined {
    const position = this.positionOf(key);
    return position === ABSENT ? undefined : this.entries.get(position, Field.Value);
  }

  /** False, and nothing changes, if the key is there already. */
  add(key: Value, value: Value): boolean {
    const position = this.positionOf(key);
    const { entries } = this;
    if (position !== ABSENT && entries.get(position, Field.Value) !== undefined) return false;
    checkCollectionLength(this.size + 1);
    if (position === ABSENT) this.append(key, value);
    else entries.refill(position, value, this.additions);
    this.additions++;
    this.size++;
    return true;
  }

  remove(key: Value): void {
    const position = this.positionOf(key);
    if (position === ABSENT || this.entries.get(position, Field.Value) === undefined) return;
    this.entries.set(position, Field.Value, undefined);
    this.size--;
    if (this.size * 2 + 16 < this.entries.length) this.rebuild();
  }

  private positionOf(key: Value): number {
    return key === this.lastKey ? this.lastPosition : this.search(key);
  }

  private search(key: Value): number {
    const isShortText = typeof key === "string" && key.length <= LONGEST_HASHED;
    const position = (isShortText ? this.others?.get(key) : this.searchAny(key)) ?? ABSENT;
    // An invalid reference equals nothing, not even itself.
    this.lastKey = key ?? undefined;
    return (this.lastPosition = position);
  }

  private searchAny(key: Value): number | undefined {
    return isWhole(key) && !this.isCrowded ? this.searchWholes(key) : this.mapFor(key).get(this.mapKey(key));
  }

  private searchWholes(key: number): number {
    const position = this.wholes?.positionOf(key) ?? ABSENT;
    if (position !== CROWDED) return position;
    this.isCrowded = true;
    this.rebuild();
    return this.search(key);
  }

  private append(key: Value, value: Value): void {
    const { entries } = this;
    const position = (this.lastPosition = entries.length);
    entries.push(key, value, this.additions);
    if (isWhole(key) && !this.isCrowded) (this.wholes ??= new WholeIndex(entries)).link(key, position);
    else this.mapFor(key).set(this.mapKey(key), position);
  }

  private mapFor(key: Value): Map<Value, number> {
    return isOwnKey(key) ? (this.others ??= new Map()) : (this.alike ??= new Map());
  }

  private mapKey(key: Value): Value {
    if (isOwnKey(key)) return Array.isArray(key) ? key[0] : key;
    return this.shortened(valueKey(key));
  }

  /** Numbers each piece of a long text, and gives those numbers in its place. */
  private shortened(text: string): string {
    if (text.length <= LONGEST_HASHED) return text;
    const pieces = (this.pieces ??= new Map());
    let numbers = "pieces";
    for (let start = 0; start < text.length; start += LONGEST_HASHED) {
      const piece = text.slice(start, start + LONGEST_HASHED);
      if (!pieces.has(piece)) pieces.set(piece, pieces.size);
      numbers += ` ${pieces.get(piece)}`;
    }
    return numbers;
  }

  private inOrder(): number[] {
    const { entries } = this;
    const positions: number[] = [];
    for (let position = 0; position < entries.length; position++) {
      if (entries.get(position, Field.Value) !== undefined) positions.push(position);
    }
    const order = (position: number): number => entries.get(position, Field.Order) as number;
    return this.additions === entries.length ? positions : positions.sort((a, b) => order(a) - order(b));
  }

  private rebuild(): void {
    const [keys, values] = [this.keys(), this.values()];
    this.wholes = this.others = this.alike = this.pieces = this.lastKey = undefined;
    this.entries = new EntryList();
    this.size = this.additions = 0;
    keys.forEach((key, index) => this.add(key, values[index]));
  }
}

/** V8 hashes a longer text by its length alone. */
const LONGEST_HASHED = 16_383;

/** Whether a `Map` can tell the key from others by itself. One player in a list stands for that player. */
function isOwnKey(key: Value): boolean {
  if (typeof key !== "object") return typeof key !== "string" || key.length <= LONGEST_HASHED;
  return Array.isArray(key) ? key.length === 1 : (key as Reference | null)?.kind === "Player";
}
