// Tells apart the files of a server's folder that are not scripts.

export type DocumentKind = "scenario" | "settings" | "map" | "schematic" | "optimizer";

const BY_PATH: readonly (readonly [DocumentKind, RegExp])[] = [
  ["scenario", /\.scenario\.ya?ml$/i],
  ["settings", /(^|\/)serc\.yml$/],
  ["map", /(^|\/)Maps\/[^/]+\.ya?ml$/],
  // A schematic's own folder also holds other JSON, such as NAME-Rigidbodies.json.
  ["schematic", /(^|\/)Schematics\/(([^/]+)\/\3|[^/]+)\.json$/],
  ["optimizer", /(^|\/)MEROptimizer\/([^/]+\/)?(config|\d+)\.ya?ml$/],
];

const OPTIMIZER_KEY =
  /^\s*(clusterize_schematic|custom_schematic_spawn_distance|max_primitives_per_cluster|number_of_primitive_per_spawn|spawn_distance)\s*:/m;

/** Without its text, a file is only told by its path. */
export function documentKindOf(path: string, text = ""): DocumentKind | undefined {
  const slashed = path.replaceAll("\\", "/");
  const kind = BY_PATH.find(([, pattern]) => pattern.test(slashed))?.[0];
  if (kind) return kind;
  if (/\.json$/i.test(path)) return /"Blocks"\s*:/.test(text) ? "schematic" : undefined;
  return /\.ya?ml$/i.test(path) && OPTIMIZER_KEY.test(text) ? "optimizer" : undefined;
}
