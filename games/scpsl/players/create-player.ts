import type { Player } from "../../../runtime/values/value.js";
import { startingCustomRoleFields } from "../custom-roles/model.js";
import { startingEffectFields } from "../effects/model.js";
import { startingHealthFields } from "../health/model.js";
import { startingVoiceFields } from "../intercom/model.js";
import { startingInventoryFields } from "../items/model.js";
import { startingModerationFields } from "../moderation/model.js";
import { startingMovementFields } from "../movement/model.js";
import { createRole, startingRoleFields } from "../roles/model.js";
import { startingScpFields } from "../scps/model.js";
import { HOST_ID, startingIdentityFields } from "./model.js";

/**
 * A complete player, for a host of your own: a Class-D unless `overrides` says otherwise. Team, health and shield
 * follow the role, and the user id follows `playerId`.
 */
export function createPlayer(name: string, overrides: Partial<Player> = {}): Player {
  const { playerId = 2, roleRef = createRole(overrides.role ?? "ClassD") } = overrides;
  // Every player gets the same fields in the same order, so that all have one hidden class.
  const player: Player = {
    kind: "Player",
    name,
    ...startingIdentityFields(name, playerId),
    ...startingRoleFields(roleRef, playerId),
    ...startingHealthFields(roleRef, overrides),
    ...startingEffectFields(),
    ...startingMovementFields(roleRef),
    ...startingInventoryFields(),
    ...startingModerationFields(),
    ...startingScpFields(roleRef),
    ...startingVoiceFields(),
    ...startingCustomRoleFields(),
  };
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return Object.assign(player, Object.fromEntries(given));
}

/** The server's own player, which stands as the issuer of what no player did. */
export const SERVER: Player = createPlayer("Dedicated Server", {
  playerId: 1,
  userId: HOST_ID,
  role: "None",
  isConnected: false,
});
