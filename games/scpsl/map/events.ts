import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const mapEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("DamagedWindow", "player window:ref:BreakableWindow damageHandler:ref:DamageHandler", "A player damaged a window."),
    cancellable("DamagingWindow", "player window:ref:BreakableWindow damageHandler=:ref:DamageHandler", "A player is about to damage a window."),
    notice("InteractedLocker", "player locker:ref:Locker chamber:ref:LockerChamber canOpen:bool", "A player tried a chamber of a locker."),
    cancellable("InteractingLocker", "player locker:ref:Locker chamber:ref:LockerChamber canOpen=:bool", "A player is about to try a chamber of a locker."),
  ]),
  ...group("Server", [
    notice("MapGenerated", "seed:number", "The map for a new round was built."),
    cancellable("MapGenerating", "seed=:number", "The map for a new round is about to be built."),
  ]),
];
