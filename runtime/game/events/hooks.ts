import { group, notice, type GameEvent } from "./event.js";

/** What the flags `OnCRole` and `InteractableToyEvent` listen to. A host fires them like the game's own events. */
export const HOOKS: ReadonlyMap<string, GameEvent> = new Map(
  group("SER", [
    notice("CRoleSpawned", "player cRole:ref:CRole", "A player got a custom role."),
    notice("CRoleRemoved", "player cRole:ref:CRole", "A player lost a custom role."),
    notice("ScriptToyInteracted", "player toy:ref:InteractableToy", "A player used a toy that a script made."),
  ]).map((event) => [event.name, event]),
);
