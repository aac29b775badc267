import type { Player } from "../../../runtime/values/value.js";

/** Durations are milliseconds. Nothing is done to a player who has left. */
export interface ModerationHost {
  /** Disconnects them. */
  kick(player: Player, reason: string): void;
  /** Disconnects them and keeps them out. */
  ban(player: Player, ms: number, reason: string): void;
  /** A mute that is not permanent ends with the round. */
  mute(player: Player, isPermanent: boolean): void;
  /** Without `revokesPermanent`, a permanent mute is back next round. */
  unmute(player: Player, revokesPermanent: boolean): void;
}
