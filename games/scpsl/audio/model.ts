import type { Player } from "../../../runtime/values/value.js";
import type { Vector3 } from "../../../runtime/values/vector.js";
import type { PlayerSource } from "../players/model.js";

export interface SpeakerSettings {
  readonly name: string;
  readonly volume: number;
  /** Without it, everyone hears. */
  readonly listeners?: PlayerSource;
  /** Without it, the sound is as loud everywhere. */
  readonly place?: {
    readonly at: Vector3 | Player;
    readonly minDistance: number;
    readonly maxDistance: number;
    readonly isSpatial: boolean;
  };
}

export interface Speaker extends SpeakerSettings {
  readonly isPlaying: boolean;
}
