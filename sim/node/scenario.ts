import { dirname, isAbsolute, join } from "node:path";
import { readScripts, statOf } from "../../files/find.js";
import { readSource } from "../../files/settings.js";
import { messageOf } from "../../runtime/errors.js";
import type { ScenarioFiles } from "../scenario/files.js";
import type { ScenarioOptions, ScenarioResult } from "../scenario/run.js";
import { playScenario } from "../scenario/run.js";
import { scratchCopy } from "../scenario/scratch-data.js";
import { openDataFolder } from "./data-folder.js";
import { readDeclarations } from "./declarations.js";

export const diskFiles: ScenarioFiles = {
  resolve: (from, written) => (isAbsolute(written) ? written : join(dirname(from), written)),
  whyUnreadable(path) {
    try {
      return void statOf(path);
    } catch (error) {
      return messageOf(error);
    }
  },
  readScripts,
  readDeclarations,
  openData: (path) => scratchCopy(openDataFolder(path)),
};

export function runScenario(path: string, options?: ScenarioOptions): Promise<ScenarioResult> {
  return playScenario(path, () => readSource(path).text, diskFiles, options);
}
