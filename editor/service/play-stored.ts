import { playScenario, type ScenarioOptions, type ScenarioResult } from "../../sim/scenario/run.js";
import type { MemoryDisk } from "./memory-disk.js";

/** Plays a scenario with the settings of its folder, as `serc test` does. */
export async function playStored(
  disk: MemoryDisk,
  path: string,
  options: ScenarioOptions = {},
): Promise<ScenarioResult> {
  const { methods, ...verdict } = await disk.settingsFor(path);
  const settings = { methods, verdict, defaultDataPath: disk.settingsAt(path).data };
  return playScenario(path, () => disk.files.get(path) ?? "", disk, { ...settings, ...options });
}
