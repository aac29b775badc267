import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const teslaEvents: readonly GameEvent[] = playerGroup([
  notice("IdledTesla", "player tesla:ref:Tesla", "A player made a tesla gate hum by coming near it."),
  cancellable("IdlingTesla", "player tesla:ref:Tesla", "A player is about to make a tesla gate hum by coming near it."),
  notice("TriggeredTesla", "player tesla:ref:Tesla", "A player set off a tesla gate."),
  cancellable("TriggeringTesla", "player tesla:ref:Tesla", "A player is about to set off a tesla gate."),
]);
