// A folder of texts in memory, for the playground and the VS Code extension. Paths have forward slashes.
import { IGNORABLE_CODES } from "../../compiler/diagnostics/catalogue.js";
import type { AnalyseOptions, ScriptFile } from "../../compiler/project.js";
import { ContentError, located } from "../../files/content-error.js";
import { isPassedOver, isScript, SETTINGS_FILE } from "../../files/names.js";
import { interpretSettings, type Settings } from "../../files/serc-yml.js";
import { Source } from "../../files/source.js";
import { readYaml, type YamlNode } from "../../files/yaml.js";
import type { Method } from "../../runtime/declare/method.js";
import type { DataFolder } from "../../sim/data-folder.js";
import { interpretDeclarations } from "../../sim/scenario/declarations.js";
import type { ScenarioFiles } from "../../sim/scenario/files.js";
import { parseYaml, scratchCopy } from "../../sim/scenario/scratch-data.js";
import { folderOf, isBelow, type Disk, type StoredScript } from "./disk.js";

function joined(folder: string, way: string): string {
  const parts = folder === "" ? [] : folder.split("/");
  for (const part of way.split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

const from = (folder: string, path: string): string => (folder === "" ? path : path.slice(folder.length + 1));

export class MemoryDisk implements Disk, ScenarioFiles {
  constructor(readonly files = new Map<string, string>()) {}

  private below(folder: string): string[] {
    return [...this.files.keys()].filter((path) => isBelow(folder, path)).sort();
  }

  private interpret<T>(path: string, read: (root: YamlNode) => T): T {
    const source = new Source(path, this.files.get(path) ?? "");
    try {
      return read(readYaml(source.text));
    } catch (error) {
      throw located(error, source);
    }
  }

  resolve(file: string, written: string): string {
    return joined(folderOf(file), written);
  }

  whyUnreadable(path: string): string | undefined {
    const exists = path === "" || this.files.has(path) || this.below(path).length > 0;
    return exists ? undefined : `Cannot read ${path}: there is no such file or folder.`;
  }

  list(folder: string): string[] {
    return [...new Set(this.below(folder).map((path) => from(folder, path).split("/")[0]))];
  }

  scriptsIn(folder: string): StoredScript[] {
    return this.readScripts([folder]).map((script) => ({ path: script.path, stamp: script.text, read: () => script }));
  }

  readScripts(paths: readonly string[]): ScriptFile[] {
    const found = paths.flatMap((named): ScriptFile[] => {
      const text = this.files.get(named);
      if (text !== undefined) return [{ path: named, file: from(folderOf(named), named), text }];
      return this.below(named)
        .filter((path) => isScript(path) && !from(named, path).split("/").some(isPassedOver))
        .map((path) => ({ path, file: from(named, path), text: this.files.get(path) as string, isOptional: true }));
    });
    return [...new Map(found.map((script) => [script.path, script])).values()];
  }

  async readDeclarations(paths: readonly string[]): Promise<Method[]> {
    return paths.flatMap((path) => {
      if (/\.ya?ml$/i.test(path)) return this.interpret(path, interpretDeclarations);
      throw new ContentError(path, 1, "Methods in JavaScript only load in the serc command. Declare them in YAML.");
    });
  }

  openData(root: string): DataFolder {
    return scratchCopy({
      parseYaml,
      read: (path) => this.files.get(joined(root, path)),
      list: (folder) => this.list(joined(root, folder)),
      write: (path, text) => void this.files.set(joined(root, path), text),
    });
  }

  /** Those of the nearest serc.yml at or above a file. */
  settingsAt(path: string): Settings {
    const file = this.resolve(path, SETTINGS_FILE);
    if (this.files.has(file)) {
      return this.interpret(file, (root) =>
        interpretSettings(root, IGNORABLE_CODES, (written) => this.resolve(file, written)),
      );
    }
    return folderOf(path) === "" ? {} : this.settingsAt(folderOf(path));
  }

  async settingsFor(path: string): Promise<AnalyseOptions> {
    const { server, safeScripts, ignore, declare = [] } = this.settingsAt(path);
    return { server, safeScripts, ignore, methods: await this.readDeclarations(declare) };
  }
}
