// Prints what one schematic costs.
import type { ClusterConfig } from "../../runtime/cluster/config.js";
import { SERVER_TICK_RATE, spawnRateOf } from "../../runtime/cluster/config.js";
import type { ServerReason } from "../../runtime/cluster/optimise.js";
import { optimiseSchematic, reasonsToStay } from "../../runtime/cluster/optimise.js";
import type { Schematic } from "../../runtime/cluster/schematic.js";
import { ticksToLoad, worstPlace } from "../../runtime/cluster/worst-place.js";
import { formatCount } from "../../runtime/limits.js";
import { plural } from "../../runtime/values/show.js";
import { out, safe, table } from "../output/terminal.js";

const SIZE_BANDS = [1, 2, 5, 10, 20, 50, 100, Infinity];

const REASONS: Record<ServerReason, string> = {
  disabled: "is_enabled is false",
  excluded: "in exclude_objects",
  animated: "animated",
  collidable: "collidable",
  invisible: "neither seen nor solid",
  noPrimitive: "no primitive",
};

export function printSummary(schematic: Schematic, config: ClusterConfig): void {
  const optimised = optimiseSchematic(schematic, config);
  const { name, primitives, nonClustered, clusters, serverSide, spawnDistance } = optimised;
  const reasons = [...reasonsToStay(schematic, config)].map(([reason, names]) => [
    `  ${REASONS[reason]}`,
    formatCount(names.length),
    safe([...new Set(names)].slice(0, 3).join(", ")).slice(0, 60),
  ]);
  const print = (rows: string[][]): void => table(rows, 1, 1).forEach((line) => out.line(`  ${line}`));
  out.line(out.paint("bold", safe(name)));
  print([
    ["Client-side primitives", formatCount(primitives.length)],
    ["  not clustered", formatCount(nonClustered.length), "always sent to everyone"],
    ["  clustered", formatCount(clusters.members.length), `sent within ${spawnDistance} units`],
    ["Clusters", formatCount(clusters.count)],
    ["Objects left on the server", formatCount(serverSide), "with the schematic's root"],
    ...reasons,
  ]);
  if (clusters.count === 0) return;

  const counts = SIZE_BANDS.map(() => 0);
  for (let index = 0; index < clusters.count; index++)
    counts[SIZE_BANDS.findIndex((most) => clusters.starts[index + 1] - clusters.starts[index] <= most)]++;
  out.line(`\n${out.paint("bold", "Cluster sizes")}`);
  const bands = SIZE_BANDS.map((most, band) => {
    const least = (SIZE_BANDS[band - 1] ?? 0) + 1;
    const label = most === Infinity ? `${least} or more` : least === most ? `${most}` : `${least} to ${most}`;
    return [label, formatCount(counts[band]), "█".repeat(Math.ceil((counts[band] / Math.max(...counts)) * 30))];
  });
  print(bands.slice(0, counts.findLastIndex((count) => count > 0) + 1));

  const worst = worstPlace(optimised);
  const { x, y, z } = worst.position;
  const ticks = ticksToLoad(worst.largestCluster, spawnRateOf({ ...config, pacing: "plugin" }));
  const simulated = ticksToLoad(worst.largestCluster, spawnRateOf(config));
  const time =
    ticks === Infinity
      ? "They never load: the plugin sends nothing at a negative rate."
      : `On a real server they take ${(ticks / SERVER_TICK_RATE).toFixed(2)} seconds to load.`;
  out.line(`\n${out.paint("bold", "Worst place to stand")}`);
  out.line(
    `  At (${[x, y, z].map((axis) => axis.toFixed(1)).join(", ")}) a player has ${formatCount(worst.primitives)} primitives loaded, in ${plural(worst.clusters, "cluster")} and the unclustered ones.`,
  );
  out.line(`  ${time}`);
  if (simulated !== ticks)
    out.line(
      `  In serc's simulator they take ${(simulated / SERVER_TICK_RATE).toFixed(2)}, unless its settings have 'pacing: plugin'.`,
    );
}
