// The declared names among which a guess is looked for.
import type { Library } from "../../runtime/declare/library.js";
import type { MemberTable } from "../../runtime/declare/member.js";
import type { Type } from "../../runtime/declare/types.js";
import type { Candidate } from "./search.js";

/** The owners whose properties people take for methods, as in `Abs` and `GetHealth`. */
const COMMON_OWNERS: readonly Type[] = ["player", "text", "number", "collection"];

/** `space` is the start of a language's method names, such as `uci:`. */
export function methodCandidates(library: Library, space: string): Candidate[] {
  const renamed = [...library.renamed];
  return library.methodNames(space).map((name) => ({
    name,
    aliases: renamed.filter(([, today]) => today === space + name).map(([earlier]) => earlier),
    summary: library.method(space + name)?.summary,
  }));
}

export function memberCandidates(tables: readonly MemberTable[]): Candidate[] {
  return tables.flatMap(({ members }) =>
    Object.entries(members).flatMap(([name, { portable, summary }]) => (portable ? [] : { name, summary })),
  );
}

/** Each is named with its arrow. */
export function commonProperties(library: Library): Candidate[] {
  const tables = new Set(COMMON_OWNERS.flatMap((owner) => library.tablesFor("ser", owner)));
  return memberCandidates([...tables]).map(({ name, summary }) => ({ name: `-> ${name}`, summary }));
}
