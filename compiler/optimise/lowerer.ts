import { Library } from "../../runtime/declare/library.js";
import type { Param } from "../../runtime/declare/param.js";
import type { Expression } from "../ir.js";

/** What a pass needs of the specialiser, to lower the parts of an expression that it has taken over. */
export interface Lowerer {
  readonly library: Library;
  lowerAll(node: Expression): Expression;
  /** `given` has been lowered. */
  argument(callee: string, index: number, param: Param, given: Expression | undefined, at: Expression): Expression;
}
