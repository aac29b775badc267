import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const cassieEvents: readonly GameEvent[] = group("Server", [
  notice("CassieAnnounced", "words:text makeHold:bool makeNoise:bool customAnnouncement:bool customSubtitles:text", "CASSIE was given an announcement to make."),
  cancellable("CassieAnnouncing", "words=:text makeHold=:bool makeNoise=:bool customAnnouncement=:bool customSubtitles=:text", "CASSIE is about to be given an announcement to make."),
  notice("CassieQueuedScpTermination", "player announcement:text subtitleParts:list:ref:SubtitlePart damageHandler:ref:DamageHandler", "CASSIE queued the news of an SCP's death."),
  cancellable("CassieQueuingScpTermination", "player announcement=:text subtitleParts=:list:ref:SubtitlePart damageHandler:ref:DamageHandler", "CASSIE is about to queue the news of an SCP's death."),
]);
