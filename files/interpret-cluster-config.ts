import {
  clusterConfig,
  ClusterConfigError,
  DEFAULT_CLUSTER_CONFIG,
  type ClusterConfig,
} from "../runtime/cluster/config.js";
import { entries } from "./yaml-fields.js";
import { toData, YamlError, type YamlNode } from "./yaml.js";

const hasSettings = (node: YamlNode): boolean =>
  node.kind === "map" &&
  node.entries.some(
    ({ key }) => Object.hasOwn(DEFAULT_CLUSTER_CONFIG, key.text) && !/^(is_enabled|debug)$/.test(key.text),
  );

/** EXILED keeps every plugin's settings in one file, each under the plugin's name. */
export function interpretClusterConfig(root: YamlNode): ClusterConfig {
  const settings = hasSettings(root)
    ? root
    : (entries(root, "The configuration").find(({ value }) => hasSettings(value))?.value ?? root);
  try {
    return clusterConfig((toData(settings) ?? {}) as Partial<ClusterConfig>);
  } catch (error) {
    if (!(error instanceof ClusterConfigError)) throw error;
    throw new YamlError(
      error.message,
      entries(settings, "").find(({ key }) => key.text === error.key)?.key ?? settings,
    );
  }
}
