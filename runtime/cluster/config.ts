import { nearest } from "../nearest.js";

/** MEROptimizer's settings under its own keys, so that its YAML can be passed as it is. */
export interface ClusterConfig {
  readonly is_enabled: boolean;
  readonly debug: boolean;
  readonly optimize_only_non_collidable: boolean;
  readonly exclude_objects: readonly string[];
  readonly clusterize_schematic: boolean;
  readonly exclude_unspawning_distant_objects: readonly string[];
  readonly spawn_distance: number;
  readonly custom_schematic_spawn_distance: Readonly<Record<string, number>>;
  readonly should_spectator_be_affected_by_distance_spawning: boolean;
  readonly should_tutorials_be_affected_by_distance_spawning: boolean;
  readonly minimum_size_before_being_big_primitive: number;
  readonly number_of_primitive_per_spawn: number;
  readonly max_distance_for_primitive_cluster: number;
  readonly max_primitives_per_cluster: number;
  /** `rate` takes `number_of_primitive_per_spawn` as primitives a tick; `plugin` reads it as the real plugin does. */
  readonly pacing: "rate" | "plugin";
}

export const DEFAULT_CLUSTER_CONFIG: ClusterConfig = {
  is_enabled: true,
  debug: false,
  optimize_only_non_collidable: false,
  exclude_objects: [],
  clusterize_schematic: true,
  exclude_unspawning_distant_objects: [],
  spawn_distance: 50,
  custom_schematic_spawn_distance: {},
  should_spectator_be_affected_by_distance_spawning: false,
  should_tutorials_be_affected_by_distance_spawning: true,
  minimum_size_before_being_big_primitive: 10,
  number_of_primitive_per_spawn: 0.1,
  max_distance_for_primitive_cluster: 2.5,
  max_primitives_per_cluster: 100,
  pacing: "rate",
};

export class ClusterConfigError extends Error {
  override name = "ClusterConfigError";

  constructor(
    readonly key: string,
    message: string,
  ) {
    super(message);
  }
}

const isNumber = (value: unknown): value is number => typeof value === "number" && !Number.isNaN(value);

/** Describes the right value for a setting that has a wrong one. */
function expectation(key: keyof ClusterConfig, value: unknown): string | undefined {
  const usual = DEFAULT_CLUSTER_CONFIG[key];
  if (key === "pacing") return value === "rate" || value === "plugin" ? undefined : "rate or plugin";
  if (key === "max_primitives_per_cluster")
    return Number.isInteger(value) && Number(value) >= 0 ? undefined : "a whole number of 0 or more";
  if (typeof usual === "boolean") return typeof value === "boolean" ? undefined : "true or false";
  if (typeof usual === "number")
    return isNumber(value) ? undefined : "a number without quotes, with a point as its decimal mark";
  if (Array.isArray(usual))
    return Array.isArray(value) && value.every((each) => typeof each !== "object") ? undefined : "a list of names";
  return typeof value === "object" && !Array.isArray(value) && Object.values(value as object).every(isNumber)
    ? undefined
    : "a map from schematic names to numbers";
}

/** Fills in the defaults. A key that is like none of the known ones is passed over, since plugin versions differ. */
export function clusterConfig(given: Partial<ClusterConfig> = {}): ClusterConfig {
  const config: Record<string, unknown> = { ...DEFAULT_CLUSTER_CONFIG };
  for (const [key, value] of Object.entries(given)) {
    if (Object.hasOwn(DEFAULT_CLUSTER_CONFIG, key)) {
      if (value === null || value === undefined) continue;
      const expected = expectation(key as keyof ClusterConfig, value);
      if (expected)
        throw new ClusterConfigError(
          key,
          `${key} must be ${expected}, but it is ${JSON.stringify(value).slice(0, 60)}.`,
        );
      config[key] = Array.isArray(value) ? value.map(String) : value;
    } else {
      if (isNumber(value) && given.custom_schematic_spawn_distance === null && !key.includes("_"))
        throw new ClusterConfigError(
          key,
          `${key} is no setting. If it is a schematic, indent it below custom_schematic_spawn_distance.`,
        );
      const closest = nearest(key, Object.keys(DEFAULT_CLUSTER_CONFIG));
      if (closest)
        throw new ClusterConfigError(key, `There is no setting called ${key}. The closest one is ${closest}.`);
    }
  }
  return config as unknown as ClusterConfig;
}

export function spawnDistanceOf(
  schematic: string,
  { custom_schematic_spawn_distance: custom, spawn_distance }: ClusterConfig,
): number {
  return Math.max(0, Object.hasOwn(custom, schematic) ? custom[schematic] : spawn_distance);
}

/** Primitives a tick, for each cluster and player. Infinity is instant, and 0 never. */
export function spawnRateOf({ number_of_primitive_per_spawn: count, pacing }: ClusterConfig): number {
  if (pacing === "rate") return count > 0 ? count : Infinity;
  if (count <= 0) return count === 0 ? Infinity : 0;
  return count >= 1 ? Math.ceil(count) : 1 / Math.ceil(Math.fround(Math.fround(count) * 10));
}

/** How many primitives are due after some ticks. The allowance keeps a third from needing a fourth tick. */
export function dueAfter(ticks: number, rate: number): number {
  return rate === Infinity ? Infinity : Math.floor(ticks * rate + 1e-6);
}

/** The real server's ticks in a second. */
export const SERVER_TICK_RATE = 60;
