import type { Tesla, TeslaRule } from "./model.js";

export interface TeslaHost {
  /** Every tesla gate. */
  teslas(): readonly Tesla[];
  /** The rules in force. They end with the round. */
  teslaRules(): readonly TeslaRule[];
  /** Several rules may have one id. */
  addTeslaRule(rule: TeslaRule): void;
  /** Removes the rules with this id, or all of them. */
  removeTeslaRules(id?: string): void;
}
