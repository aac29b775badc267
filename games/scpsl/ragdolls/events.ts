import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const ragdollEvents: readonly GameEvent[] = playerGroup([
  notice("SpawnedRagdoll", "player ragdoll:ref:Ragdoll damageHandler:ref:DamageHandler", "A player's corpse appeared."),
  cancellable("SpawningRagdoll", "player ragdollPrefab:ref:Ragdoll damageHandler=:ref:DamageHandler", "A player's corpse is about to appear."),
]);
