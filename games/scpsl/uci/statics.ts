// Builds the classes for what there is one of: the server, the round and the warhead.
import { setter, type Member, type Param, type Type } from "../../../runtime/declare/index.js";
import type { ValueOf } from "../../../runtime/declare/types.js";
import type { Host } from "../../../runtime/host.js";

type Singleton = "server" | "round" | "warhead";
type StateOf<Name extends Singleton> = ReturnType<Host[Name]>;

/** Declares static properties from the state that one host function gives. */
export class Statics<Name extends Singleton> {
  constructor(private readonly name: Name) {}

  read<T extends Type>(type: T, summary: string, get: (state: StateOf<Name>) => NoInfer<ValueOf<T>>): Member<unknown> {
    return { type, summary, needs: [this.name], get: (_, { host }) => get(host[this.name]() as StateOf<Name>) };
  }

  setter<Field extends keyof StateOf<Name> & string>(
    field: Field,
    takes: Param<StateOf<Name>[Field]>,
  ): Member<unknown>["setter"] {
    return setter(takes, [this.name as Singleton, "set"], (_, value, { host }) =>
      host.set(host[this.name]() as StateOf<Name>, field, value),
    );
  }

  field<Field extends keyof StateOf<Name> & string>(
    type: Type,
    field: Field,
    summary: string,
    takes: Param<StateOf<Name>[Field]>,
  ): Member<unknown> {
    const member = this.read("any", summary, (state) => state[field] as ValueOf<"any">);
    return { ...member, type, setter: this.setter(field, takes) };
  }
}
