import type { Player, Value } from "../values/value.js";
import type { LinkedSection } from "./linked-section.js";
import type { Routine } from "./module.js";
import type { Pending } from "./pending.js";

/** Who or what started a run. */
export interface Origin {
  readonly context: "Unknown" | "Script" | "Event" | "BaseCommand" | "CustomCommand" | "FunctionCallback";
  /** Gets the replies. Without one they go to the server console. */
  readonly sender?: Player;
  readonly caller?: string;
}

/** A run's variables by name. Only a script that needs it has one. */
export interface VariableTable {
  [name: string]: Value | undefined;
}

/** One execution of a section. A million may sleep at once, so it has few fields. */
export class Run {
  routine: Routine | undefined = undefined;
  /** Where it went to sleep. */
  place = 0;
  state: "running" | "sleeping" | "over" = "running";
  newer: Run | undefined = undefined;
  older: Run | undefined = undefined;
  variables: VariableTable | undefined = undefined;
  awaited: Pending | undefined = undefined;

  constructor(
    public section: LinkedSection,
    readonly origin: Origin,
    readonly startTick: number,
  ) {}
}
