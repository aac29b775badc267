import type { ScriptFile } from "../../compiler/project.js";
import type { Declared } from "../../runtime/declare/game.js";
import type { DataFolder } from "../data-folder.js";

/** How a scenario reaches the files that it names: on a disk, or in the playground. */
export interface ScenarioFiles {
  /** The path that `written` stands for in the scenario at `from`. */
  resolve(from: string, written: string): string;
  /** A whole sentence, or `undefined` if the file or folder is there. */
  whyUnreadable(path: string): string | undefined;
  readScripts(paths: readonly string[]): readonly ScriptFile[];
  readDeclarations(paths: readonly string[]): Promise<readonly Declared[]>;
  /** What scripts write to it stays in memory. */
  openData(path: string): DataFolder;
}
