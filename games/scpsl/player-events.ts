import type { GameEvent } from "../../runtime/declare/event.js";
import { DeclaredEvent, group } from "../../runtime/declare/event.js";

/** LabAPI's group of player events. The published specification calls `Dying` `PlayerDying`, and so on. */
export function playerGroup(events: DeclaredEvent[]): readonly GameEvent[] {
  return group(
    "Player",
    events.map((event) => event.with({ alias: `Player${event.name}` })),
  );
}
