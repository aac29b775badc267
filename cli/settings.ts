// What serc.yml adds to a command line. A flag wins over it.
import { dirname } from "node:path";
import { findSettingsFile } from "../files/find.js";
import type { Settings } from "../files/serc-yml.js";

export interface FoundSettings extends Settings {
  /** That of serc.yml, or the current folder if there is none. */
  readonly folder: string;
}

/** The settings that hold for a path. */
export async function settingsFor(path = "."): Promise<FoundSettings> {
  const file = findSettingsFile(path);
  if (file === undefined) return { folder: "." };
  const { readSettingsFile } = await import("./settings-file.js");
  return { ...readSettingsFile(file), folder: dirname(file) };
}

/** Without paths, a command works on the scripts that the settings name, or on their folder. */
export async function applySettings<Options extends object>(
  paths: readonly string[],
  options: Options,
): Promise<[paths: readonly string[], options: Options & Settings]> {
  const { folder, scripts = [folder], ...settings } = await settingsFor(paths[0]);
  return [paths.length > 0 ? paths : scripts, { ...settings, ...options }];
}
