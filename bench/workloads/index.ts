import { chatGamesSet, events, overPlayers, uciItem } from "./game.js";
import { calls, collections, decimals, text, wholeNumbers } from "./language.js";
import { polling, sleepers } from "./waits.js";
import type { Workload } from "./workload.js";

import { killStreak, lifeSteal, shopCommand } from "./real/handlers.js";
import { captureZone, healthShare, proximity } from "./real/numbers.js";
import { groups, inventories, referee } from "./real/players.js";
import { scoreboard, statusLine } from "./real/texts.js";

// prettier-ignore
export const PLAIN_WORKLOADS: readonly Workload[] = [
  wholeNumbers, decimals, calls, text, collections, sleepers, polling, overPlayers, events, uciItem, chatGamesSet,
];

/** Written as real scripts are, with every value from a round under way. */
// prettier-ignore
export const REAL_WORKLOADS: readonly Workload[] = [
  proximity, captureZone, healthShare, groups, referee, inventories, statusLine, scoreboard, killStreak, lifeSteal, shopCommand,
];

export const WORKLOADS: readonly Workload[] = [...PLAIN_WORKLOADS, ...REAL_WORKLOADS];
