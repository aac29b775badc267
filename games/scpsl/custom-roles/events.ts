import { group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const customRoleEvents: readonly GameEvent[] = group("SER", [
  notice("CRoleSpawned", "player cRole:ref:CRole", "A player got a custom role.").with({ flag: "OnCRole", isHook: true }),
  notice("CRoleRemoved", "player cRole:ref:CRole", "A player lost a custom role.").with({ flag: "OnCRole", isHook: true }),
]);
