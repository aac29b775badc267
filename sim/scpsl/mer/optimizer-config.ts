import { clusterConfig, type ClusterConfig } from "../../../runtime/cluster/config.js";
import { LIMITS } from "../../../runtime/limits.js";
import { withFile, type DataFolder } from "../../data-folder.js";
import type { SimOptions } from "../../options.js";

const PATH = "MEROptimizer/config.yml";

function readConfig(data: DataFolder): ClusterConfig | undefined {
  const text = data.read(PATH, LIMITS.scriptBytes);
  if (text === undefined) return undefined;
  const settings = data.parseYaml(text) ?? {};
  if (typeof settings !== "object" || Array.isArray(settings))
    throw new Error("It must hold settings, one a line, such as 'spawn_distance: 50'.");
  return clusterConfig(settings);
}

/** Fills in `clustering` from MEROptimizer's file in the data folder, unless it is given. */
export function withOptimizerConfig(options: SimOptions): SimOptions {
  const { clustering, data } = options;
  return clustering || !data ? options : { ...options, clustering: withFile("read", PATH, () => readConfig(data)) };
}
