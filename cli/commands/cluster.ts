import { basename } from "node:path";
import { readClusterConfig } from "../../files/cluster-config.js";
import { readSource } from "../../files/settings.js";
import { clusterConfig, spawnRateOf } from "../../runtime/cluster/config.js";
import { optimiseSchematic, type OptimisedSchematic } from "../../runtime/cluster/optimise.js";
import { readSchematic, SchematicError } from "../../runtime/cluster/schematic.js";
import { ticksToLoad, worstPlace, type Load } from "../../runtime/cluster/worst-place.js";
import { formatCount, LIMITS } from "../../runtime/limits.js";
import { plural } from "../../runtime/values/show.js";
import { replaceFile, uninterrupted } from "../build/output-folder.js";
import { reportPage } from "../cluster/report.js";
import { err, json, out, safe, table } from "../output/terminal.js";

export interface ClusterOptions {
  readonly config?: string;
  readonly report?: string;
  readonly format: string;
}

const TICK_RATE = 60;
const SIZE_BANDS = [1, 2, 5, 10, 20, 50, 100, Infinity];

export async function cluster(path: string, options: ClusterOptions): Promise<number> {
  const config = options.config === undefined ? clusterConfig() : readClusterConfig(options.config);
  let optimised: OptimisedSchematic;
  try {
    const schematic = readSchematic(
      readSource(path, LIMITS.schematicBytes).text,
      basename(path).replace(/\.json$/i, ""),
    );
    for (const warning of schematic.warnings) err.line(`${safe(path)}: warning: ${warning}`);
    optimised = optimiseSchematic(schematic, config);
  } catch (error) {
    if (!(error instanceof SchematicError)) throw error;
    err.line(`${safe(path)}: ${safe(error.message)}`);
    return 1;
  }

  const rate = spawnRateOf(config);
  const worst = options.format === "json" && options.report === undefined ? undefined : worstPlace(optimised);
  const { report } = options;
  if (report !== undefined && worst)
    await uninterrupted(() => replaceFile(report, reportPage(optimised, worst, rate * TICK_RATE)));
  if (options.format === "json" || !worst) out.line(json(asJson(optimised)));
  else printSummary(optimised, worst, rate);
  if (report !== undefined) err.line(`Wrote ${safe(report)}.`);
  return 0;
}

function asJson({
  primitives,
  nonClustered,
  clusters: { count, starts, members, centers },
}: OptimisedSchematic): object {
  const clusters = Array.from({ length: count }, (_, index) => {
    // Nine digits would show the noise of a 32-bit float.
    const [x, y, z] = Array.from(centers.subarray(index * 3, index * 3 + 3), (axis) => Number(axis.toPrecision(8)));
    return {
      id: index + 1,
      center: { x, y, z },
      members: Array.from(members.subarray(starts[index], starts[index + 1]), (member) => primitives.objectIds[member]),
    };
  });
  return { primitives: primitives.length, nonClustered: nonClustered.length, clusters };
}

function printSummary(
  { name, primitives, nonClustered, clusters, serverSide, spawnDistance }: OptimisedSchematic,
  worst: Load,
  rate: number,
): void {
  const print = (rows: string[][]): void => table(rows, 1, 1).forEach((line) => out.line(`  ${line}`));
  out.line(out.paint("bold", safe(name)));
  print([
    ["Client-side primitives", formatCount(primitives.length)],
    ["  not clustered", formatCount(nonClustered.length), "always sent to everyone"],
    ["  clustered", formatCount(clusters.members.length), `sent within ${spawnDistance} units`],
    ["Clusters", formatCount(clusters.count)],
    ["Objects left on the server", formatCount(serverSide)],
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

  const { x, y, z } = worst.position;
  const ticks = ticksToLoad(worst.largestCluster, rate);
  const time =
    ticks === Infinity
      ? "They never load: the plugin sends nothing at a negative rate."
      : `They take ${(ticks / TICK_RATE).toFixed(2)} seconds to load.`;
  out.line(`\n${out.paint("bold", "Worst place to stand")}`);
  out.line(
    `  At (${[x, y, z].map((axis) => axis.toFixed(1)).join(", ")}) a player has ${formatCount(worst.primitives)} primitives loaded, in ${plural(worst.clusters, "cluster")} and the unclustered ones.`,
  );
  out.line(`  ${time}`);
}
