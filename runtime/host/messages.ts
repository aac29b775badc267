import type { Player } from "../game/player.js";

export interface MessageHost {
  /** A line in the server console. */
  print(text: string, color: string): void;
  /** An answer to whoever started the run: a player, or the server console. */
  reply(to: Player | undefined, text: string, isError: boolean): void;
  /** With `animated`, the text is typed out and wrapped at that many characters. */
  broadcast(to: readonly Player[], ms: number, text: string, animated?: number): void;
  clearBroadcasts(to: readonly Player[]): void;
  hint(to: readonly Player[], ms: number, text: string): void;
  /** A broadcast that counts down in place of `%seconds%`. It replaces a player's earlier one. */
  countdown(to: readonly Player[], ms: number, text: string): void;
  clearCountdown(to: readonly Player[]): void;
}
