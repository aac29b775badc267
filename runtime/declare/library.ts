import type { GameEvent } from "./event.js";
import type { Declared } from "./game.js";
import { isGame } from "./game.js";
import type { Member, MemberSpace, MemberTable } from "./member.js";
import type { Method } from "./method.js";
import type { Policies } from "./policies.js";
import { DEFAULT_POLICIES } from "./policies.js";
import type { Subkinds } from "./types.js";
import { addSubkinds, isA, parentOf, present, type Type } from "./types.js";

/** Declarations that belong together. */
export interface Declarations {
  readonly group: string;
  readonly methods?: readonly Method[];
  readonly members?: readonly MemberTable[];
  readonly events?: readonly GameEvent[];
  /** The enums whose members are all known. Any other enum is treated as plain text. */
  readonly enums?: Readonly<Record<string, readonly string[]>>;
  readonly subkinds?: Subkinds;
  /** For `refAssembly`: the kinds of reference that each .NET library holds on a real server. */
  readonly assemblies?: Readonly<Record<string, readonly string[]>>;
  /** Classes that the real game has, and that scripts may name though serc does not simulate them. */
  readonly unsimulatedClasses?: readonly string[];
  readonly policies?: Partial<Policies>;
  /** Earlier names, each with the name of today. */
  readonly renamed?: Readonly<Record<string, string>>;
  /** It is left out where the game declares its members itself. */
  readonly isFallback?: boolean;
  /** Its methods replace earlier ones, and differ from them only in how they check and convert arguments. */
  readonly refinesArguments?: boolean;
}

/** Declarations that need no game. Some take a name as an argument, so they are told the game's names. */
export type CorePart = Declarations | ((game: Library) => Declarations);

export interface FoundMember {
  readonly table: MemberTable;
  readonly name: string;
  readonly member: Member;
}

/** Tables name the one-player type, since every member needs exactly one. */
export function ownerType(type: Type): Type {
  const plain = present(type);
  return plain === "players" ? "player" : plain;
}

/** Everything that is declared, found by name. Nothing here is used while a script runs. */
export class Library {
  readonly methods = new Map<string, Method>();
  readonly renamed = new Map<string, string>();
  readonly tables: MemberTable[] = [];
  /** Without the hooks. */
  readonly events = new Map<string, GameEvent>();
  readonly hooks = new Map<string, GameEvent>();
  readonly enums = new Map<string, readonly string[]>();
  /** By kind of reference. */
  readonly assemblies = new Map<string, string>();
  readonly subkinds: Type[] = [];
  readonly unsimulatedClasses: string[] = [];
  readonly policies: Policies = { ...DEFAULT_POLICIES };
  private extended: { readonly methods: readonly Declared[]; readonly library: Library } | undefined;
  private readonly eventsByAlias = new Map<string, GameEvent>();
  private readonly membersBySpace = new Map<MemberSpace, Map<string, FoundMember[]>>();

  /** Those of the core, then those of the games. */
  readonly groups: readonly Declarations[];
  /** It only has what some scripts use, so a host may well fire an event that it lacks. */
  readonly isPartial: boolean;
  private readonly sources = new Map<Declarations, CorePart>();

  constructor(
    private readonly core: readonly CorePart[],
    private readonly games: readonly Declarations[] = [],
    { isPartial = false } = {},
  ) {
    const tables = games.flatMap(({ members = [] }) => members);
    const isInGames = ({ space, owner, members }: MemberTable): boolean =>
      tables.some(
        (table) =>
          table.space === space && table.owner === owner && Object.keys(members).every((name) => name in table.members),
      );
    const wanted = core.filter(
      (part) => typeof part === "function" || !part.isFallback || !part.members?.every(isInGames),
    );
    const fixed = wanted.filter((part) => typeof part !== "function");
    const names = fixed.length < wanted.length ? new Library(fixed, games) : this;
    for (const part of wanted) this.sources.set(typeof part === "function" ? part(names) : part, part);
    this.isPartial = isPartial;
    this.groups = [...this.sources.keys(), ...games];
    for (const group of this.groups) this.add(group);
  }

  /** What a group was made from. */
  sourceOf(group: Declarations): CorePart {
    return this.sources.get(group) ?? group;
  }

  private add(group: Declarations): void {
    const { methods = [], members = [], renamed = {}, events = [], enums = {}, subkinds = {} } = group;
    for (const method of methods) this.methods.set(method.name, method);
    for (const [earlier, today] of Object.entries(renamed)) this.renamed.set(earlier, today);
    for (const [name, choices] of Object.entries(enums)) this.enums.set(name, choices);
    for (const event of events) {
      (event.isHook ? this.hooks : this.events).set(event.name, event);
      if (event.alias) this.eventsByAlias.set(event.alias, event);
    }
    for (const [assembly, kinds] of Object.entries(group.assemblies ?? {})) {
      for (const kind of kinds) this.assemblies.set(kind, assembly);
    }
    addSubkinds(subkinds);
    for (const kind of Object.values(subkinds).flat()) this.subkinds.push(`ref:${kind}`);
    this.tables.push(...members);
    this.unsimulatedClasses.push(...(group.unsimulatedClasses ?? []));
    Object.assign(this.policies, group.policies);
  }

  /** Such as `@all`. */
  get playerVariables(): string[] {
    return [...this.methods.keys()].filter((name) => name.startsWith("@"));
  }

  event(name: string): GameEvent | undefined {
    return this.events.get(name) ?? this.eventsByAlias.get(name);
  }

  eventOrHook(name: string): GameEvent | undefined {
    return this.event(name) ?? this.hooks.get(name);
  }

  /** The events that a flag such as `OnEvent` listens to, by the names that it takes. */
  eventsOfFlag(flag: string): Map<string, GameEvent> {
    const events = [...this.events.values(), ...this.hooks.values()].filter(
      (each) => (each.flag ?? "OnEvent") === flag,
    );
    return new Map(events.map((event) => [event.nameInFlag ?? event.name, event]));
  }

  /** A method replaces one of its name, and a game the games so far. */
  with(methods: readonly Declared[] = []): Library {
    if (methods.length === 0) return this;
    // A search makes thousands of runtimes with the same methods.
    const isSame =
      this.extended?.methods.length === methods.length &&
      this.extended.methods.every((each, index) => each === methods[index]);
    if (!this.extended || !isSame) this.extended = { methods: [...methods], library: this.extend(methods) };
    return this.extended.library;
  }

  private extend(declared: readonly Declared[]): Library {
    const games = declared.filter(isGame);
    const keepsOwn = games.every(({ keepsBuiltIn }) => keepsBuiltIn);
    const plugins = { group: "Plugins", methods: declared.filter((each): each is Method => !isGame(each)) };
    const parts = [...(keepsOwn ? this.games : []), ...games.flatMap((game) => game.parts), plugins];
    return new Library(this.core, parts, { isPartial: this.isPartial && keepsOwn });
  }

  method(name: string): Method | undefined {
    return this.methods.get(name) ?? this.methods.get(this.renamed.get(name) ?? "");
  }

  /** The names in a space, such as `uci:`, without it. SER's space is the empty one. */
  methodNames(space: string): string[] {
    return [...this.methods.keys()]
      .filter((name) => name.startsWith(space))
      .map((name) => name.slice(space.length))
      .filter((name) => /^\p{L}[^:]*$/u.test(name));
  }

  /** The members of this name, in any case, on every type. */
  membersNamed(space: MemberSpace, name: string): readonly FoundMember[] {
    let index = this.membersBySpace.get(space);
    if (!index) this.membersBySpace.set(space, (index = this.indexMembers(space)));
    return index.get(name.toLowerCase()) ?? [];
  }

  private indexMembers(space: MemberSpace): Map<string, FoundMember[]> {
    const index = new Map<string, FoundMember[]>();
    for (const table of this.tables.filter((each) => each.space === space)) {
      Object.keys(table.members).forEach((name) => {
        const key = name.toLowerCase();
        const found = { table, name, member: table.members[name] };
        index.set(key, [...(index.get(key) ?? []), found]);
      });
    }
    return index;
  }

  /** The member that a value of exactly this type has: its own, or the nearest inherited one. */
  member(space: MemberSpace, type: Type, name: string): FoundMember | undefined {
    const named = this.membersNamed(space, name);
    for (let owner = ownerType(type); ; owner = parentOf(owner)) {
      const found = named.find(({ table }) => table.owner === owner);
      if (found || owner === "any") return found;
    }
  }

  /** The tables that can apply to some value of this type. */
  tablesFor(space: MemberSpace, type: Type): MemberTable[] {
    const owner = ownerType(type);
    return this.tables.filter((table) => table.space === space && (isA(owner, table.owner) || isA(table.owner, owner)));
  }
}
