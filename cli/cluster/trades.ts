// Prints what `serc cluster --tune` has found.
import type { Trade } from "../../runtime/cluster/tune.js";
import { formatCount } from "../../runtime/limits.js";
import { out, table } from "../output/terminal.js";

/** The one that is nearest to the best load and the best calm together. */
function balanced(trades: readonly Trade[]): Trade {
  const most = { loaded: (trades.at(-1) as Trade).loaded || 1, changes: trades[0].changes || 1 };
  const cost = ({ loaded, changes }: Trade): number => loaded / most.loaded + changes / most.changes;
  return trades.reduce((best, trade) => (cost(trade) < cost(best) ? trade : best));
}

export function printTrades(current: Trade, trades: readonly Trade[]): void {
  const chosen = balanced(trades);
  const row = (label: string, { settings, loaded, changes }: Trade): string[] => [
    label,
    ...Object.values(settings).map(String),
    formatCount(loaded),
    formatCount(changes),
  ];
  const rows = [
    ["", "Sent within", "Cluster reach", "Cluster size", "Most loaded", "Changes a minute"],
    row("Now", current),
    ...trades.map((trade) => row(trade === chosen ? "Balanced" : "", trade)),
  ];
  out.line(out.paint("bold", "Best trades"));
  table(rows, 1).forEach((line) => out.line(`  ${line}`));
  out.line(
    "\nFewer loaded primitives are easier on a player's computer. Each change is a cluster that appears or vanishes",
  );
  out.line(
    "as they walk, and a short distance lets them see that. For the balanced row, paste this into MEROptimizer's settings:\n",
  );
  for (const [key, value] of Object.entries(chosen.settings)) out.line(`${key}: ${value}`);
}
