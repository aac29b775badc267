import type { LightsController } from "../../../games/scpsl/lights/model.js";
import { Color } from "../../../runtime/values/value.js";
import type { World } from "../../world/world.js";
import type { SimRoom } from "../rooms/room.js";

export const OWN_COLOR = new Color(0, 0, 0, 0);

function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

export class SimLights implements LightsController {
  readonly kind = "LightsController";
  lightsEnabled = true;
  /** The latest orders, which alone may end the darkness or finish the fade. */
  darkness: object | undefined;
  fade: { readonly from: Color; readonly startedAt: number; readonly ms: number } | undefined;
  finalColor = OWN_COLOR;

  constructor(
    private readonly world: World,
    readonly room: SimRoom,
  ) {}

  get color(): Color {
    const { fade, finalColor } = this;
    if (!fade) return finalColor;
    const part = Math.min(1, (this.world.time - fade.startedAt) / fade.ms);
    const mix = (channel: "r" | "g" | "b" | "a"): number => between(fade.from[channel], finalColor[channel], part);
    return new Color(mix("r"), mix("g"), mix("b"), mix("a"));
  }
}
