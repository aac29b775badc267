import type { Player } from "../../../runtime/values/value.js";
import type { Enum } from "../enums.js";

export interface MessageHost {
  /** With `animated`, the text is typed out and wrapped at that many characters. */
  broadcast(to: readonly Player[], ms: number, text: string, animated?: number): void;
  clearBroadcasts(to: readonly Player[]): void;
  hint(to: readonly Player[], ms: number, text: string): void;
  /** A broadcast that counts down in place of `%seconds%`. It replaces a player's earlier one. */
  countdown(to: readonly Player[], ms: number, text: string): void;
  clearCountdown(to: readonly Player[]): void;
  /** The cross that shows a hit. */
  showHitMarker(player: Player, size: number, playsAudio: boolean, type: Enum<"HitmarkerType">): void;
  /** A line in their own console. */
  consoleMessage(player: Player, text: string, color: string): void;
}
