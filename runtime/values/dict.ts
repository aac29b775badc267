import { valueKey } from "./equality.js";
import { checkCollectionLength, type Reference, type Value } from "./value.js";
import { ABSENT, WholeIndex } from "./whole-index.js";

const isWhole = (key: Value): key is number => typeof key === "number" && (key | 0) === key;

/** A mutable map whose keys are compared as `sameValue` does. */
export class Dict implements Reference {
  readonly kind = "Dict";
  size = 0;
  // Oldest first. A removed entry leaves `undefined`.
  private keyList: (Value | undefined)[] = [];
  private valueList: (Value | undefined)[] = [];
  // Where in the lists each key is.
  private wholes: WholeIndex | undefined = undefined;
  private literals: Map<Value, number> | undefined = undefined;
  private objects: Map<Value, number> | undefined = undefined;

  keys(): Value[] {
    return this.keyList.filter((key) => key !== undefined);
  }

  values(): Value[] {
    return this.valueList.filter((value) => value !== undefined);
  }

  get(key: Value): Value | undefined {
    const at = this.positionOf(key);
    return at === ABSENT ? undefined : this.valueList[at];
  }

  /** False, and nothing changes, if the key is there already. */
  add(key: Value, value: Value): boolean {
    if (this.positionOf(key) !== ABSENT) return false;
    checkCollectionLength(this.size + 1);
    if (isWhole(key)) (this.wholes ??= new WholeIndex()).add(key, this.keyList.length);
    else this.mapFor(key).set(mapKey(key), this.keyList.length);
    this.keyList.push(key);
    this.valueList.push(value);
    this.size++;
    return true;
  }

  remove(key: Value): void {
    const at = this.positionOf(key);
    if (at === ABSENT) return;
    if (isWhole(key)) this.wholes?.delete(key);
    else this.mapFor(key).delete(mapKey(key));
    this.keyList[at] = this.valueList[at] = undefined;
    if (--this.size * 2 + 16 < this.keyList.length) this.closeGaps();
  }

  private positionOf(key: Value): number {
    return (isWhole(key) ? this.wholes?.get(key) : this.mapFor(key).get(mapKey(key))) ?? ABSENT;
  }

  private mapFor(key: Value): Map<Value, number> {
    return typeof key === "object" ? (this.objects ??= new Map()) : (this.literals ??= new Map());
  }

  private closeGaps(): void {
    const [keys, values] = [this.keys(), this.values()];
    this.wholes = this.literals = this.objects = undefined;
    this.keyList = [];
    this.valueList = [];
    this.size = 0;
    keys.forEach((key, index) => this.add(key, values[index]));
  }
}

const mapKey = (key: Value): Value => (typeof key === "object" ? valueKey(key) : key);
