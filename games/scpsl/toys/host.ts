import type { AdminToy, ToyKind, Toys } from "./model.js";

export interface ToyHost {
  /** A toy with these settings and the game's defaults for the rest. It is not spawned unless they say so. */
  createToy<Kind extends ToyKind>(kind: Kind, settings?: Partial<Toys[Kind]>): Toys[Kind];
  /** Its children go with it. */
  destroyToy(toy: AdminToy): void;
}
