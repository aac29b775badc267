import { chatGamesSet, events, overPlayers, uciItem } from "./game.js";
import { calls, collections, decimals, text, wholeNumbers } from "./language.js";
import { polling, sleepers } from "./waits.js";
import type { Workload } from "./workload.js";

// prettier-ignore
export const WORKLOADS: readonly Workload[] = [
  wholeNumbers, decimals, calls, text, collections, sleepers, polling, overPlayers, events, uciItem, chatGamesSet,
];
