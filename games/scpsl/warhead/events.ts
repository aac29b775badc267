import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const warheadEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("InteractedWarheadLever", "player enabled:bool", "A player moved the lever that arms the warhead."),
    cancellable("InteractingWarheadLever", "player enabled=:bool", "A player is about to move the lever that arms the warhead."),
    notice("UnlockedWarheadButton", "player", "A player unlocked the cover of the warhead's button."),
    cancellable("UnlockingWarheadButton", "player", "A player is about to unlock the cover of the warhead's button."),
  ]),
  ...group("Server", [
    notice("BlastDoorChanged", "blastDoor:ref:BlastDoor newState:bool", "A blast door opened or closed."),
    cancellable("BlastDoorChanging", "blastDoor:ref:BlastDoor newState=:bool", "A blast door is about to open or close."),
    notice("DeadmanSequenceActivated", "", "The dead man's switch started a warhead countdown that nobody can stop."),
    cancellable("DeadmanSequenceActivating", "", "The dead man's switch is about to start a warhead countdown that nobody can stop."),
  ]),
  ...group("Warhead", [
    notice("Detonated", "player?", "The warhead exploded."),
    cancellable("Detonating", "player?=", "The warhead is about to explode."),
    notice("Started", "isAutomatic:bool suppressSubtitles:bool warheadState:ref:AlphaWarheadSyncInfo player?", "The warhead's countdown started."),
    cancellable("Starting", "isAutomatic=:bool suppressSubtitles=:bool warheadState=:ref:AlphaWarheadSyncInfo player?=", "The warhead's countdown is about to start."),
    notice("Stopped", "warheadState:ref:AlphaWarheadSyncInfo player?", "The warhead's countdown was stopped."),
    cancellable("Stopping", "warheadState=:ref:AlphaWarheadSyncInfo player?=", "The warhead's countdown is about to be stopped."),
  ]),
];
