import { LIMITS } from "../limits.js";
import { ABSENT, EntryList, Field } from "./entry-list.js";
import { valueKey } from "./equality.js";
import { checkCollectionLength, type Reference, type Value } from "./value.js";
import { isWhole, WholeIndex } from "./whole-index.js";

/** A mutable map whose keys are compared as `sameValue` does. */
export class Dict implements Reference {
  readonly kind = "Dict";
  size = 0;
  /** A removed entry leaves `undefined`. */
  private entries = new EntryList();
  // Where in the list each key is.
  private wholes: WholeIndex | undefined = undefined;
  private literals: Map<Value, number> | undefined = undefined;
  private objects: Map<Value, number> | undefined = undefined;

  keys(): Value[] {
    return this.entries.all(Field.Key);
  }

  values(): Value[] {
    return this.entries.all(Field.Value);
  }

  get(key: Value): Value | undefined {
    const at = this.positionOf(key);
    return at === ABSENT ? undefined : this.entries.get(at, Field.Value);
  }

  /** False, and nothing changes, if the key is there already. */
  add(key: Value, value: Value): boolean {
    if (this.size >= LIMITS.collectionLength && this.positionOf(key) === ABSENT) checkCollectionLength(this.size + 1);
    const isNew = isWhole(key)
      ? (this.wholes ??= new WholeIndex(this.entries)).add(key, value)
      : this.addOther(key, value);
    if (isNew) this.size++;
    return isNew;
  }

  private addOther(key: Value, value: Value): boolean {
    const positions = this.mapFor(key);
    const name = mapKey(key);
    if (positions.has(name)) return false;
    positions.set(name, this.entries.length);
    this.entries.push(key, value, ABSENT);
    return true;
  }

  remove(key: Value): void {
    const at = this.positionOf(key);
    if (at === ABSENT) return;
    if (isWhole(key)) this.wholes?.unlink(key, at);
    else this.mapFor(key).delete(mapKey(key));
    this.entries.set(at, Field.Key, undefined);
    this.entries.set(at, Field.Value, undefined);
    this.size--;
    if (this.size * 2 + 16 < this.entries.length) this.closeGaps();
  }

  private positionOf(key: Value): number {
    return (isWhole(key) ? this.wholes?.positionOf(key) : this.mapFor(key).get(mapKey(key))) ?? ABSENT;
  }

  private mapFor(key: Value): Map<Value, number> {
    return typeof key === "object" ? (this.objects ??= new Map()) : (this.literals ??= new Map());
  }

  private closeGaps(): void {
    const [keys, values] = [this.keys(), this.values()];
    this.wholes = this.literals = this.objects = undefined;
    this.entries = new EntryList();
    this.size = 0;
    keys.forEach((key, index) => this.add(key, values[index]));
  }
}

const mapKey = (key: Value): Value => (typeof key === "object" ? valueKey(key) : key);
