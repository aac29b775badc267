import { cancellable, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const intercomEvents: readonly GameEvent[] = playerGroup([
  cancellable("ReceivingVoiceMessage", "player sender:player message:ref:VoiceMessage", "A player is about to hear a piece of the sender's voice."),
  cancellable("SendingVoiceMessage", "player message:ref:VoiceMessage", "A piece of a player's voice is about to go out."),
  notice("UsedIntercom", "player? state:enum:IntercomState", "A player finished speaking on the intercom."),
  cancellable("UsingIntercom", "player state=:enum:IntercomState", "A player is about to speak on the intercom."),
]);
