import type { Player } from "./value.js";

/** Players to look others up in. */
export type PlayerGroup = readonly Player[] | ReadonlySet<Player>;

/** Up to this many, searching the list is quicker than making a set of it. */
const LONGEST_SEARCH = 64;

export function playerGroup(players: readonly Player[]): PlayerGroup {
  return players.length > LONGEST_SEARCH ? new Set(players) : players;
}

export function isAmong(player: Player, group: PlayerGroup): boolean {
  return Array.isArray(group) ? group.includes(player) : (group as ReadonlySet<Player>).has(player);
}
