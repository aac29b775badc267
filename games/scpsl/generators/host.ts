import type { Generator } from "./model.js";

export interface GeneratorHost {
  /** Every generator. */
  generators(): readonly Generator[];
}
