// What a declaration tells the lints and the optimiser, beyond its arguments and result.
import type { Player, Value } from "../values/value.js";

/** The fewest and the most players that a value can hold. */
export type PlayerCount = readonly [least: number, most: number];

export const ANY_COUNT: PlayerCount = [0, Infinity];

/** What the checker knows of one argument of a call. */
export interface KnownArgument {
  readonly players?: PlayerCount;
  readonly constant?: Value;
}

export interface Dated {
  /** Set when the released plugin lacks it, and only upstream's newest source has it. */
  readonly since?: "next";
}

export interface MethodFacts extends Dated {
  /** How many players it gives. `undefined` means that nothing is known, and so nothing is warned of. */
  playerCount?(args: readonly KnownArgument[]): PlayerCount | undefined;
  /** Its result is the number of players in its first argument. */
  readonly countsPlayers?: boolean;
  /** It is a player variable, and holds the connected players for whom this is true. */
  holds?(player: Player): boolean;
  /** It makes one list of its arguments: those of the first who are in no other, in every other, or those in any. */
  readonly combines?: "except" | "intersect" | "join";
  /** It rounds its first argument to the decimal places in its second. */
  readonly rounds?: boolean;
  /** It gives every player on the server. */
  readonly isEveryone?: boolean;
  /** Its second argument names a property of players, which it compares with its third. */
  readonly comparesProperty?: boolean;
  /** It tests whether the method of this name would fail with the same arguments. */
  readonly protects?: string;
  /** It tests its one argument as a member would. */
  readonly tests?: MemberFacts["tests"];
  /** It decides whether the event that started the script goes ahead. */
  readonly cancelsEvent?: boolean;
  /** It writes variables into a run of the script that its first argument names. */
  readonly writesVariables?: boolean;
  /** It starts the script that its first argument names. */
  readonly startsScript?: boolean;
  readonly onServer?: ServerQuirks;
}

export interface MemberFacts extends Dated {
  /** How many players it gives, where that may be other than one. */
  readonly playerCount?: PlayerCount;
  /** What it does to a number. */
  readonly calculates?: "abs" | "floor" | "ceil" | "round";
  /** No two owners have the same value. */
  readonly isUnique?: boolean;
  /** Reading it tells whether the owner is a valid reference, or whether it has items. */
  readonly tests?: "validity" | "items";
  /** It fails on an owner without items. */
  readonly needsItems?: boolean;
}

/** How the real SER plugin treats a method, where that is not how serc does. Arguments are counted from 0. */
export interface ServerQuirks {
  /** It keeps this argument, and text in it is filled in again on each read. */
  readonly keeps?: number;
  /** It keeps this argument as a key. */
  readonly keepsKey?: number;
  /** It writes this argument to a file, from which not every kind of value comes back. */
  readonly saves?: number;
  /** Its result is filled in like text with braces. */
  readonly refills?: boolean;
  /** What it does to the collection in its first argument. */
  readonly collection?: "insert" | "remove" | "combine";
  /** This argument is a format for durations. */
  readonly durationFormat?: number;
  /** It fails when one of these arguments is left to its default. */
  readonly brokenDefaults?: readonly number[];
  /** Only a later version lets these arguments be below 0. */
  readonly negativeLater?: readonly number[];
  /** This argument must be a value, and cannot be a word without quotes. */
  readonly needsValue?: number;
  /** This argument names a property, in its exact letter case but for the first letter. */
  readonly exactCase?: number;
  /** It starts other scripts, and does not wait for them. */
  readonly startsScripts?: boolean;
  /** It takes each function once. */
  readonly addsHandler?: boolean;
}
