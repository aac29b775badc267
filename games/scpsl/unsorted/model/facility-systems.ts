// What the facility has besides its map. Scripts read these fields directly, and change them through the host.
import type { Duration, Player } from "../../../../runtime/values/value.js";
import type { Vector3 } from "../../../../runtime/values/vector.js";
import type { Enum } from "../../enums.js";

export interface Warhead {
  readonly kind: "Warhead";
  /** Its countdown cannot be stopped, and its button does nothing. */
  readonly isLocked: boolean;
  /** The cover of the button on the surface is open. */
  readonly isAuthorized: boolean;
  /** The lever in the silo is on. */
  readonly isArmed: boolean;
  /** It stays true after the detonation. */
  readonly hasStarted: boolean;
  readonly isDetonated: boolean;
  /** Setting it also starts the countdown. */
  readonly timeLeft: Duration;
}

export interface Decontamination {
  readonly kind: "Decontamination";
  readonly status: "enabled" | "disabled" | "forced";
  readonly hasStarted: boolean;
  readonly timeLeft: Duration;
  /** What the panels of the light containment elevators show. Empty for their own text. */
  readonly elevatorText: string;
}

export interface RespawnWave {
  readonly kind: "RespawnWave";
  readonly name: Enum<"Wave">;
  readonly faction: Enum<"Faction">;
  /** Shared by the waves of one faction. */
  readonly influence: number;
  readonly respawnTokens: number;
  readonly maxWaveSize: number;
  readonly timeLeft: Duration;
  readonly isForcefullyPaused: boolean;
  /** The seconds that its vehicle takes to arrive. */
  readonly animationTime: number;
}

export interface Intercom {
  readonly kind: "Intercom";
  readonly state: Enum<"IntercomState">;
  readonly speaker: Player | null;
  /** Until the state changes by itself. */
  readonly timeLeft: Duration;
  /** What its screen shows. Empty for its own text. */
  readonly textOverride: string;
}

export interface Announcement {
  readonly text: string;
  readonly subtitles: string;
  /** With the chime before it and the noise behind it. */
  readonly jingle: boolean;
  /** From 0 to 1. */
  readonly glitchScale: number;
  /** Without it, everyone hears. */
  readonly to?: readonly Player[];
}

/** Players who are looked up again each time that they are needed. */
export type PlayerSource = () => readonly Player[];

/** Tesla gates ignore whoever fits any part of it. */
export interface TeslaRule {
  readonly id?: string;
  readonly players?: PlayerSource;
  readonly roles?: readonly Enum<"RoleTypeId">[];
  readonly teams?: readonly Enum<"Team">[];
}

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
