import type { AnalyseOptions, ScriptFile } from "../../compiler/project.js";
import type { Surroundings } from "../documents/check.js";

export interface StoredScript {
  readonly path: string;
  /** It changes whenever the text does. */
  readonly stamp: unknown;
  read(): ScriptFile;
}

/** The files around those that an editor has open: on a real disk, or in memory. */
export interface Disk extends Surroundings {
  scriptsIn(folder: string): readonly StoredScript[];
  /** From the serc.yml that holds for a file. It throws if that has a mistake. */
  settingsFor(path: string): Promise<AnalyseOptions>;
}

export function isBelow(folder: string, path: string): boolean {
  return folder === "" || (path.startsWith(folder) && /[/\\]/.test(path.charAt(folder.length)));
}

export function folderOf(path: string): string {
  return path.replace(/[/\\]?[^/\\]*$/, "");
}
