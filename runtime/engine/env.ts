import type { Library } from "../declare/library.js";
import type { Host, HostFunction } from "../host.js";
import type { Clock } from "./clock.js";
import type { Commands } from "./commands.js";
import type { Dice } from "./dice.js";
import type { Events } from "./events.js";
import type { Globals } from "./globals.js";
import type { Scheduler } from "./scheduler.js";
import type { Scripts } from "./scripts.js";

/** What a method can reach. */
export interface Env<Needs extends HostFunction = HostFunction> {
  readonly host: Pick<Host, Needs>;
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly scripts: Scripts;
  readonly events: Events;
  readonly commands: Commands;
  readonly globals: Globals;
  readonly dice: Dice;
  readonly library: Library;
  /** Reached through `roundState`. */
  readonly roundState: unknown[];
}
