import type { Duration, Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

export interface Intercom {
  readonly kind: "Intercom";
  readonly state: Enum<"IntercomState">;
  readonly speaker: Player | null;
  /** Until the state changes by itself. */
  readonly timeLeft: Duration;
  /** What its screen shows. Empty for its own text. */
  readonly textOverride: string;
}

/** This feature's part of a player. */
export interface VoiceFields {
  /** Everybody hears them, wherever they are. */
  readonly isOnGlobalIntercom: boolean;
  readonly isSpeaking: boolean;
  readonly isTransmitting: boolean;
}

export function startingVoiceFields(): VoiceFields {
  return {
    isOnGlobalIntercom: false,
    isSpeaking: false,
    isTransmitting: false,
  };
}
