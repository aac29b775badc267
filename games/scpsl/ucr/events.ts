import type { GameEvent } from "../../../runtime/declare/event.js";
import { cancellable, group, notice } from "../../../runtime/declare/event.js";

// prettier-ignore
export const ucrEvents: readonly GameEvent[] = group("UCR", [
  cancellable("UCRRegistering", "role:ref:UCRRole", "UncomplicatedCustomRoles is about to register a role."),
  notice("UCRRegistered", "role:ref:UCRRole", "UncomplicatedCustomRoles registered a role."),
  notice("UCRUnregistered", "role:ref:UCRRole", "UncomplicatedCustomRoles forgot a role."),
  cancellable("UCRSpawning", "player role:ref:UCRRole", "A player is about to get a role of UncomplicatedCustomRoles."),
  notice("UCRSpawned", "player role:ref:UCRRole instance:ref:UCRRoleInstance", "A player got a role of UncomplicatedCustomRoles."),
  notice("UCRRemoved", "player role:ref:UCRRole instance:ref:UCRRoleInstance", "A player lost a role of UncomplicatedCustomRoles."),
].map((event) => event.with({ flag: "OnUCR", nameInFlag: event.name.slice("UCR".length), isHook: true })));
