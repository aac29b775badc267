import { ownerType, type FoundMember, type Library } from "../../runtime/declare/library.js";
import type { MemberSpace } from "../../runtime/declare/member.js";
import { isA, type Type } from "../../runtime/declare/types.js";

export interface Resolution {
  /** Every member that the name can mean for a value of the type. */
  readonly candidates: readonly FoundMember[];
  /** Set when it means the same one for all of them. */
  readonly only: FoundMember | undefined;
  /** The value may hold data under this name, as JSON does. */
  readonly isOpen: boolean;
}

const cache = new WeakMap<Library, Map<string, Resolution>>();

export function resolveMember(library: Library, space: MemberSpace, type: Type, name: string): Resolution {
  if (!cache.has(library)) cache.set(library, new Map());
  const known = cache.get(library) as Map<string, Resolution>;
  const key = `${space} ${type} ${name}`;
  const cached = known.get(key);
  if (cached) return cached;

  const owner = ownerType(type);
  const inherited = library.member(space, owner, name);
  const narrower = library
    .membersNamed(space, name)
    .filter(({ table }) => table.owner !== owner && isA(table.owner, owner));
  const isOpen = library.tablesFor(space, owner).some((table) => table.lookup !== undefined);
  const candidates = inherited ? [inherited, ...narrower] : narrower;
  const resolution = { candidates, only: narrower.length === 0 && !isOpen ? inherited : undefined, isOpen };
  // Misspellings are not kept: an editor would add one for every key that is typed.
  if (candidates.length > 0) known.set(key, resolution);
  return resolution;
}
