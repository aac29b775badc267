import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const doorEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("InteractedDoor", "player door:ref:Door canOpen:bool", "A player tried a door, with or without the right to open it."),
    cancellable("InteractingDoor", "player door:ref:Door canOpen=:bool", "A player is about to try a door, with or without the right to open it."),
  ]),
  ...group("Server", [
    notice("CheckpointDoorSequenceChanged", "checkpointDoor:ref:CheckpointDoor currentSequence:enum:SequenceState", "A checkpoint moved to another stage of opening or closing."),
    cancellable("CheckpointDoorSequenceChanging", "checkpointDoor:ref:CheckpointDoor currentSequence:enum:SequenceState newSequence=:enum:SequenceState", "A checkpoint is about to move to another stage of opening or closing."),
    notice("DoorDamaged", "door:ref:Door damage:number damageType:list:enum:DoorDamageType", "A breakable door took damage."),
    cancellable("DoorDamaging", "door:ref:Door damage=:number damageType=:list:enum:DoorDamageType", "A breakable door is about to take damage."),
    notice("DoorLockChanged", "door:ref:Door prevLockReason:list:enum:DoorLockReason lockReason:list:enum:DoorLockReason", "The reasons for which a door is locked changed."),
    notice("DoorRepaired", "door:ref:Door remainingHealth:number", "A broken door was repaired."),
    cancellable("DoorRepairing", "door:ref:Door remainingHealth=:number", "A broken door is about to be repaired."),
  ]),
];
