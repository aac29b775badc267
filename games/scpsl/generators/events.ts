import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const generatorEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("ActivatedGenerator", "player generator:ref:Generator", "A player switched on a generator."),
    cancellable("ActivatingGenerator", "player generator:ref:Generator", "A player is about to switch on a generator."),
    notice("ClosedGenerator", "player generator:ref:Generator", "A player closed a generator's door."),
    cancellable("ClosingGenerator", "player generator:ref:Generator playDeniedAnimation=:bool", "A player is about to close a generator's door."),
    notice("DeactivatedGenerator", "player generator:ref:Generator", "A player switched off a generator."),
    cancellable("DeactivatingGenerator", "player generator:ref:Generator", "A player is about to switch off a generator."),
    notice("InteractedGenerator", "player generator:ref:Generator colliderId:enum:GeneratorColliderId", "A player used a generator's door, lever or button."),
    cancellable("InteractingGenerator", "player generator:ref:Generator colliderId=:enum:GeneratorColliderId", "A player is about to use a generator's door, lever or button."),
    notice("OpenedGenerator", "player generator:ref:Generator", "A player opened a generator's door."),
    cancellable("OpeningGenerator", "player generator:ref:Generator playDeniedAnimation=:bool", "A player is about to open a generator's door."),
    notice("UnlockedGenerator", "player generator:ref:Generator", "A player unlocked a generator."),
    cancellable("UnlockingGenerator", "player generator:ref:Generator canOpen=:bool", "A player is about to unlock a generator."),
  ]),
  ...group("Server", [
    notice("GeneratorActivated", "generator:ref:Generator", "A generator engaged at the end of its countdown."),
    cancellable("GeneratorActivating", "generator:ref:Generator", "A generator is about to engage at the end of its countdown."),
  ]),
];
