// prettier-ignore
import type { GameEvent } from "../../../../runtime/declare/event.js";
import { group, notice } from "../../../../runtime/declare/event.js";

export const hooks: readonly GameEvent[] = group("SER", [
  notice("CRoleSpawned", "player cRole:ref:CRole", "A player got a custom role.").with({
    flag: "OnCRole",
    isHook: true,
  }),
  notice("CRoleRemoved", "player cRole:ref:CRole", "A player lost a custom role.").with({
    flag: "OnCRole",
    isHook: true,
  }),
  notice("ScriptToyInteracted", "player toy:ref:InteractableToy", "A player used a toy that a script made.").with({
    flag: "InteractableToyEvent",
    isHook: true,
  }),
]);
