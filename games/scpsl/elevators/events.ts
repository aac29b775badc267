import { cancellable, group, notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const elevatorEvents: readonly GameEvent[] = [
  ...playerGroup([
    notice("InteractedElevator", "player elevator:ref:Elevator panel:ref:ElevatorPanel", "A player pressed an elevator's button."),
    cancellable("InteractingElevator", "player elevator:ref:Elevator panel:ref:ElevatorPanel", "A player is about to press an elevator's button."),
  ]),
  ...group("Server", [
    notice("ElevatorSequenceChanged", "elevator:ref:Elevator oldSequence:enum:ElevatorSequence newSequence:enum:ElevatorSequence", "An elevator moved to another stage of its trip."),
  ]),
];
