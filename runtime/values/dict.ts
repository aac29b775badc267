import { valueKey } from "./equality.js";
import { checkCollectionLength, type Reference, type Value } from "./value.js";

/** A mutable map whose keys are compared as `sameValue` does. */
export class Dict implements Reference {
  readonly kind = "Dict";
  private readonly entries = new Map<Value, Value>();
  /** For keys that are objects: the one that stands for all that equal it. */
  private representatives: Map<string, Value> | undefined = undefined;

  get size(): number {
    return this.entries.size;
  }

  keys(): Iterable<Value> {
    return this.entries.keys();
  }

  values(): Iterable<Value> {
    return this.entries.values();
  }

  get(key: Value): Value | undefined {
    const known = typeof key === "object" ? this.representatives?.get(valueKey(key)) : key;
    return known === undefined ? undefined : this.entries.get(known);
  }

  /** False, and nothing changes, if the key is there already. */
  add(key: Value, value: Value): boolean {
    if (this.get(key) !== undefined) return false;
    checkCollectionLength(this.entries.size + 1);
    if (typeof key === "object") (this.representatives ??= new Map()).set(valueKey(key), key);
    this.entries.set(key, value);
    return true;
  }

  remove(key: Value): void {
    const known = typeof key === "object" ? this.representatives?.get(valueKey(key)) : key;
    if (typeof key === "object") this.representatives?.delete(valueKey(key));
    if (known !== undefined) this.entries.delete(known);
  }
}
