import { group, notice, type GameEvent } from "../../../runtime/declare/event.js";

// prettier-ignore
export const lightEvents: readonly GameEvent[] = group("Server", [
  notice("RoomColorChanged", "room:ref:Room newState:color", "The colour of a room's lights changed."),
  notice("RoomLightChanged", "room:ref:Room newState:bool", "A room's lights went on or off."),
]);
