import { notice, type GameEvent } from "../../../runtime/declare/event.js";
import { playerGroup } from "../player-events.js";

// prettier-ignore
export const movementEvents: readonly GameEvent[] = playerGroup([
  notice("Jumped", "player jumpStrength:number", "A player jumped."),
  notice("MovementStateChanged", "player oldState:enum:PlayerMovementState newState:enum:PlayerMovementState", "A player switched between walking, sneaking and sprinting."),
  notice("RoomChanged", "player oldRoom?:ref:Room newRoom?:ref:Room", "A player moved into another room, or out of all rooms."),
  notice("ZoneChanged", "player oldZone:enum:FacilityZone newZone:enum:FacilityZone", "A player moved into another zone."),
]);
