import { arg, type Param } from "../../../declare/index.js";
import type { Entities } from "../../../game/entities.js";
import type { ToyKind } from "../../../game/toys.js";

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
