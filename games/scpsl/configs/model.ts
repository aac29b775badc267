import type { Value } from "../../../runtime/values/value.js";

/** YAML as configs have it: every scalar is text. */
export type ConfigValue = string | null | readonly ConfigValue[] | ReadonlyMap<string, ConfigValue>;

export interface CustomConfig {
  readonly kind: "CustomConfig";
  readonly name: string;
  readonly options: ReadonlyMap<string, ConfigValue>;
}

/** One key of a map in a config. */
export interface ConfigEntry {
  readonly kind: "ConfigEntry";
  readonly key: string;
  readonly value: Value;
}

export interface ConfigEntities {
  CustomConfig: CustomConfig;
  ConfigEntry: ConfigEntry;
}
