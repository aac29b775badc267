import type { Enum } from "./enums.js";

export interface Item {
  readonly kind: string;
  readonly type: Enum<"ItemType">;
  readonly category: Enum<"ItemCategory">;
  /** The id of the UCI item that it is. */
  readonly customId?: number;
}

export interface ItemEntities {
  Item: Item;
}
