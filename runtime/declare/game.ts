// A game, declared once for the checker, the docs, the editor and the runtime.
import type { Player } from "../values/value.js";
import { DeclaredEvent } from "./event.js";
import type { Declarations } from "./library.js";
import type { Member } from "./member.js";
import { defineMethod, type Method } from "./method.js";
import type { Type, ValueOf } from "./types.js";

export interface EventDefinition {
  readonly summary: string;
  /** Scripts can prevent it with `IsAllowed false`. */
  readonly cancellable?: boolean;
  /** Each with its type. Scripts see `points` as `$evPoints`. A `?` after a name means that it may be left out. */
  readonly variables?: Readonly<Record<string, Type>>;
}

type Events = Readonly<Record<string, EventDefinition>>;

export interface GameDefinition<GameEvents extends Events> {
  readonly name: string;
  readonly methods?: readonly Method[];
  readonly events?: GameEvents;
  /** The properties of each kind of thing, by the `kind` that such a thing has. */
  readonly things?: Readonly<Record<string, Readonly<Record<string, Member>>>>;
  readonly playerProperties?: Readonly<Record<string, Member>>;
  readonly enums?: Readonly<Record<string, readonly string[]>>;
  /** Such as `@redPlayers`: the players for whom `holds` is true. */
  readonly playerVariables?: Readonly<
    Record<`@${string}`, { readonly summary: string; holds(player: Player): boolean }>
  >;
  /** Further declarations, for a game that is large enough to have them in groups. */
  readonly parts?: readonly Declarations[];
  /** It adds to SCP: Secret Laboratory and Minecraft. Without this, it takes their place. */
  readonly keepsBuiltIn?: boolean;
}

/** What a host passes for a variable of this type. */
export type Given<T extends string> = T extends `list:${string}` | "collection"
  ? ValueOf<T> | readonly unknown[]
  : ValueOf<T>;

type PayloadOf<Variables> = {
  [Name in keyof Variables as Name extends `${string}?` ? never : Name]: Given<Variables[Name] & string>;
} & {
  [Name in keyof Variables as Name extends `${infer Bare}?` ? Bare : never]?: Given<Variables[Name] & string>;
};

export interface Game<Payloads = unknown> {
  readonly name: string;
  readonly parts: readonly Declarations[];
  readonly keepsBuiltIn: boolean;
  /** Never set. It carries the types of the events to `emit`. */
  readonly payloads?: Payloads;
}

/** What `--declare` and the option `methods` take. */
export type Declared = Method | Game;

export const isGame = (declared: Declared): declared is Game => Array.isArray((declared as Game | undefined)?.parts);

function eventOf(
  group: string,
  name: string,
  { summary, cancellable = false, variables = {} }: EventDefinition,
): DeclaredEvent {
  const shape = Object.entries(variables).map(([variable, type]) => `${variable}:${type}`);
  const wrong = [name, ...Object.keys(variables)].find((each) => !/^\w+\??$/.test(each));
  if (wrong !== undefined)
    throw new TypeError(`'${wrong}' cannot name an event or its variable. Use letters and digits.`);
  return Object.assign(new DeclaredEvent(name, cancellable, shape.join(" "), summary), { group });
}

export function defineGame<const GameEvents extends Events = Record<never, never>>(
  definition: GameDefinition<GameEvents>,
): Game<{ [Name in keyof GameEvents]: PayloadOf<GameEvents[Name]["variables"]> }> {
  const { name, methods = [], events = {}, things = {}, playerProperties, enums, playerVariables = {} } = definition;
  const { parts = [], keepsBuiltIn = false } = definition;
  const variables = Object.entries(playerVariables).map(([variable, { summary, holds }]) =>
    defineMethod({
      name: variable,
      summary,
      holds,
      returns: "players",
      needs: ["players"],
      run: ({ host }) => host.players().filter(holds),
    }),
  );
  const own: Declarations = {
    group: name,
    enums,
    methods: [...methods, ...variables],
    events: Object.entries<EventDefinition>(events).map((event) => eventOf(name, ...event)),
    members: [
      ...Object.entries(things).map(([kind, members]) => ({ space: "ser", owner: `ref:${kind}`, members }) as const),
      ...(playerProperties ? [{ space: "ser", owner: "player", members: playerProperties } as const] : []),
    ],
  };
  const isEmpty = !enums && [own.methods, own.events, own.members].every((each) => each?.length === 0);
  return { name, parts: isEmpty ? parts : [...parts, own], keepsBuiltIn };
}

export function declaredIn({
  game,
  methods = [],
}: {
  game?: Game;
  methods?: readonly Declared[];
}): readonly Declared[] {
  return game ? [game, ...methods] : methods;
}
