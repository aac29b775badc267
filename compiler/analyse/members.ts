import { ownerType, type FoundMember, type Library } from "../../runtime/declare/library.js";
import type { MemberSpace } from "../../runtime/declare/member.js";
import { isA, join, present, type Type } from "../../runtime/declare/types.js";
import type { MemberAccess } from "../ir.js";

export interface Resolution {
  /** Every member that the name can mean for a value of the type. */
  readonly candidates: readonly FoundMember[];
  /** Set when it means the same one for all of them. */
  readonly only: FoundMember | undefined;
  /** The value may hold data under this name, as JSON does. */
  readonly isOpen: boolean;
  /** Of what reading or calling it gives. */
  readonly type: Type;
}

/** By space, type and name. */
const cache = new WeakMap<Library, Record<MemberSpace, Map<Type, Map<string, Resolution>>>>();

export function resolveMember(library: Library, space: MemberSpace, type: Type, name: string): Resolution {
  let spaces = cache.get(library);
  if (!spaces) cache.set(library, (spaces = { ser: new Map(), uci: new Map() }));
  let known = spaces[space].get(type);
  if (!known) spaces[space].set(type, (known = new Map()));
  const cached = known.get(name);
  if (cached) return cached;
  const resolution = resolve(library, space, type, name);
  // Misspellings are not kept: an editor would add one for every key that is typed.
  if (resolution.candidates.length > 0) known.set(name, resolution);
  return resolution;
}

function resolve(library: Library, space: MemberSpace, type: Type, name: string): Resolution {
  const owner = ownerType(type);
  const inherited = library.member(space, owner, name);
  const narrower = library
    .membersNamed(space, name)
    .filter(({ table }) => table.owner !== owner && isA(table.owner, owner));
  const isOpen = library.tablesFor(space, owner).some((table) => table.lookup !== undefined);
  const candidates = inherited ? [inherited, ...narrower] : narrower;
  const types = isOpen ? [] : candidates.map(({ member }) => member.typeFor?.(present(type)) ?? member.type);
  const only = narrower.length === 0 && !isOpen ? inherited : undefined;
  return { candidates, only, isOpen, type: types.length === 0 ? "any" : types.reduce(join) };
}

/** What to write on a real server, if the plugin has none of the members that this can mean. */
export function portableMember({ space, target, name }: MemberAccess, library: Library): string | undefined {
  if (target.type === "never" || target.type === "none") return undefined;
  const { candidates } = resolveMember(library, space, target.type, name);
  return candidates.every(({ member }) => member.portable) ? candidates[0]?.member.portable : undefined;
}
