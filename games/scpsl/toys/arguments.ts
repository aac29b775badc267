import type { Entities } from "../../../runtime/declare/entities.js";
import type { Param } from "../../../runtime/declare/index.js";
import * as arg from "../arg.js";
import type { ToyKind } from "./model.js";

/** A toy that has not been destroyed. */
export function toy<Kind extends ToyKind | "AdminToy">(name: string, kind: Kind): Param<Entities[Kind]> {
  const param = arg.reference(name, kind);
  return {
    ...param,
    expects: `${param.expects} that is not destroyed`,
    convert(value, env) {
      const found = param.convert(value, env);
      return found.isDestroyed ? arg.reject(value, "This one is destroyed. Test -> isDestroyed first.") : found;
    },
  };
}
