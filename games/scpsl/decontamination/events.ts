import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const decontaminationEvents: readonly GameEvent[] = group("Server", [
  notice("LczDecontaminationAnnounced", "phase:number", "A warning of Light Containment's decontamination was played."),
  notice("LczDecontaminationStarted", "", "The decontamination of Light Containment began."),
  cancellable("LczDecontaminationStarting", "", "The decontamination of Light Containment is about to begin."),
]);
