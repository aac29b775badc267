import { placeOf, type CompiledModule, type Entry, type SectionHeader, type Trigger } from "./module.js";
import type { Origin, Run } from "./run.js";

/** A linked section: a script that can be started. */
export class LinkedSection {
  readonly name: string;
  readonly trigger: Trigger;
  readonly waits: boolean;
  readonly place: number;
  /** The origin of the runs that it starts. */
  readonly asCaller: Origin;
  /** The newest of its sleeping runs, which form a list. */
  sleeper: Run | undefined = undefined;

  constructor(
    readonly module: CompiledModule,
    header: SectionHeader,
    readonly entry: Entry,
  ) {
    this.name = header.name;
    this.trigger = header.trigger;
    this.asCaller = { context: "Script", caller: header.name };
    this.waits = header.waits;
    this.place = placeOf(header.line, 1);
  }
}
