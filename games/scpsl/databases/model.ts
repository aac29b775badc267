import type { Literal, Player } from "../../../runtime/values/value.js";

/** Players are stored by user id, and come back as those of them who are online. */
export type StoredValue = Literal | readonly Player[];

export interface Database {
  has(key: string): boolean;
  get(key: string): StoredValue | undefined;
  /** Saves at once. */
  set(key: string, value: StoredValue): void;
  /** Saves at once. A missing key is no fault. */
  remove(key: string): void;
}
