import { basename } from "node:path";
import { reportPage } from "../../editor/cluster-plan/report.js";
import { readClusterConfig } from "../../files/cluster-config.js";
import { readSource } from "../../files/settings.js";
import { replaceFile } from "../../files/write.js";
import type { ClusterConfig } from "../../runtime/cluster/config.js";
import { clusterConfig } from "../../runtime/cluster/config.js";
import { optimiseSchematic, type OptimisedSchematic } from "../../runtime/cluster/optimise.js";
import type { Schematic } from "../../runtime/cluster/schematic.js";
import { readSchematic, SchematicError } from "../../runtime/cluster/schematic.js";
import { bestTrades, tradeOf } from "../../runtime/cluster/tune.js";
import { LIMITS } from "../../runtime/limits.js";
import { findSchematics, isOneSchematic } from "../cluster/find-schematics.js";
import { printSummary } from "../cluster/summary.js";
import { printTrades } from "../cluster/trades.js";
import { err, json, out, safe } from "../output/terminal.js";
import { UsageError } from "../project.js";
import { uninterrupted } from "../uninterrupted.js";

export interface ClusterOptions {
  readonly config?: string;
  readonly report?: string;
  readonly tune?: boolean;
  readonly format: string;
}

export async function cluster(path: string, options: ClusterOptions): Promise<number> {
  const config = options.config === undefined ? clusterConfig() : readClusterConfig(options.config);
  const paths = findSchematics(path);
  if (options.report !== undefined && paths.length > 1)
    throw new UsageError(
      `--report draws one schematic, and ${path} has ${paths.length}. Name one, such as ${paths[0]}.`,
    );
  const schematics = paths.flatMap((each) => open(each) ?? []);
  if (schematics.length === 0) return 1;

  if (options.tune) {
    const [current, trades] = [tradeOf(schematics, config), bestTrades(schematics, config)];
    if (options.format === "json") out.line(json({ current, trades }));
    else printTrades(current, trades);
  } else if (options.format === "json") {
    const results = schematics.map((each) => ({ name: each.name, ...asJson(optimiseSchematic(each, config)) }));
    out.line(json(isOneSchematic(path) ? { ...results[0], name: undefined } : results));
  } else {
    schematics.forEach((each, index) => {
      if (index > 0) out.line();
      printSummary(each, config);
    });
  }
  if (options.report !== undefined) await writeReport(options.report, optimiseSchematic(schematics[0], config), config);
  return schematics.length < paths.length ? 1 : 0;
}

/** Prints what is wrong with the file, if anything is. */
function open(path: string): Schematic | undefined {
  try {
    const schematic = readSchematic(
      readSource(path, LIMITS.schematicBytes).text,
      basename(path).replace(/\.json$/i, ""),
    );
    for (const warning of schematic.warnings) err.line(`${safe(path)}: warning: ${safe(warning)}`);
    return schematic;
  } catch (error) {
    if (!(error instanceof SchematicError)) throw error;
    err.line(`${safe(path)}: ${safe(error.message)}`);
    return undefined;
  }
}

async function writeReport(path: string, optimised: OptimisedSchematic, config: ClusterConfig): Promise<void> {
  const page = reportPage(optimised, config);
  await uninterrupted(() => replaceFile(path, page, (old) => old.includes("<title>Clusters</title>")));
  err.line(`Wrote ${safe(path)}.`);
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
