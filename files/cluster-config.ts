import type { ClusterConfig } from "../runtime/cluster/config.js";
import { interpretClusterConfig } from "./interpret-cluster-config.js";
import { readSettings } from "./settings.js";

export function readClusterConfig(path: string): ClusterConfig {
  return readSettings(path, interpretClusterConfig);
}
