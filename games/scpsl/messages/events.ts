import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const messageEvents: readonly GameEvent[] = playerGroup([
  cancellable("SendingHitmarker", "player= size=:number playAudio=:bool hitmarker=:enum:HitmarkerType", "A player is about to be shown a hit marker."),
  notice("SentHitmarker", "player size:number playedAudio:bool hitmarker:enum:HitmarkerType", "A player was shown a hit marker."),
]);
