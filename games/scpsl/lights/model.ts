import type { Color } from "../../../runtime/values/value.js";
import type { Room } from "../rooms/model.js";

export interface LightsController {
  readonly kind: "LightsController";
  readonly room: Room;
  readonly lightsEnabled: boolean;
  /** Transparent black while the room has its own colour. */
  readonly color: Color;
}

export interface LightEntities {
  LightsController: LightsController;
}
