import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const effectEvents: readonly GameEvent[] = playerGroup([
  notice("DetectedByScp1344", "player target=:player", "A player wearing SCP-1344 sensed the target."),
  notice("UpdatedEffect", "player effect:ref:Effect intensity:number duration:number", "A status effect on a player started, changed or ended."),
  cancellable("UpdatingEffect", "player effect:ref:Effect intensity=:number duration=:number", "A status effect on a player is about to start, change or end."),
]);
