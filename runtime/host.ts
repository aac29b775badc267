import type { PrimitiveHost } from "./cluster/host.js";
import type { Player } from "./values/value.js";

/** A run's error, or a failure inside text that it went on from. */
export interface Problem {
  readonly kind: "error" | "warning";
  readonly text: string;
  /** The place is absent when no script was running. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The exception, when the host threw one. */
  readonly cause?: unknown;
}

export interface CoreHost {
  /** Gets errors and warnings. Without it they go to the console. */
  report(problem: Problem): void;
  /** A number from 0 up to 1. Without it, `Math.random` is used. */
  random(): number;
  /** The date, in milliseconds since 1970. */
  now(): number;
  /** Everyone who is connected. Scripts keep the array, so make a new one when somebody joins or leaves. */
  players(): readonly Player[];
  /** Changes one field of a player, door or other thing, where that needs no function of its own. */
  set<Target extends { kind: string }, Field extends keyof Target & string>(
    target: Target,
    field: Field,
    value: Target[Field],
  ): void;
  /** A call to a method or action that was declared without a `run` of its own. */
  pluginCall(name: string, args: readonly unknown[]): void;
}

export interface OutputHost {
  /** A line in the server console. */
  print(text: string, color: string): void;
  /** An answer to whoever started the run: a player, or the server console. */
  reply(to: Player | undefined, text: string, isError: boolean): void;
}

/** The game, as scripts reach it. Each method declares which of these functions it calls. A game adds its own. */
export interface Host extends CoreHost, OutputHost, PrimitiveHost {}

export type HostFunction = keyof Host;
