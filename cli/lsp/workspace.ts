import { existsSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import type { AnalyseOptions } from "../../compiler/project.js";
import { analyse, type ScriptFile, type Unit } from "../../compiler/project.js";
import { findFiles, isScenario, isScript, readScript, statOf } from "../../files/find.js";
import type { Method } from "../../runtime/declare/method.js";
import { declaredMethods } from "../project.js";
import { settingsFor } from "../settings.js";

/** A workspace with more scripts than this is not one server's folder. */
const MOST_NEIGHBOURS = 2000;

export const pathOf = (uri: string): string => (uri.startsWith("file:") ? fileURLToPath(uri) : uri);
export const uriOf = (path: string): string => (/^\w\w+:/.test(path) ? path : pathToFileURL(path).href);

/** The scripts that an editor has open, and those beside them on the disk. An edit checks its own file alone. */
export class Workspace {
  roots: readonly string[] = [];
  private readonly open = new Map<string, Unit | undefined>();
  private readonly onDisk = new Map<string, { readonly modified: number; readonly unit: Unit | undefined }>();

  private readonly options = new Map<string, AnalyseOptions>();

  constructor(private readonly methods: readonly Method[]) {}

  /** Reads the serc.yml that holds for a document. It throws if the file has a mistake, and the earlier settings stay. */
  async readSettings(uri: string): Promise<void> {
    if (!uri.startsWith("file:")) return;
    const { server, safeScripts, ignore, declare } = await settingsFor(pathOf(uri));
    const methods = [...(await declaredMethods({ declare })), ...this.methods];
    this.options.set(pathOf(uri), { server, safeScripts, ignore, methods });
  }

  /** `undefined` for a document in none of the languages. */
  unitOf(uri: string): Unit | undefined {
    return this.open.get(pathOf(uri));
  }

  private rootOf(path: string): string {
    return this.roots.find((root) => path.startsWith(root + sep)) ?? dirname(path);
  }

  neighboursOf(path: string): Unit[] {
    const root = this.rootOf(path) + sep;
    const paths = new Set(
      [...this.open.keys(), ...this.onDisk.keys()].filter((other) => other !== path && other.startsWith(root)),
    );
    return [...paths].flatMap(
      (other) => (this.open.has(other) ? this.open.get(other) : this.onDisk.get(other)?.unit) ?? [],
    );
  }

  private analyse(file: ScriptFile, neighbours: readonly Unit[]): Unit | undefined {
    const options = { methods: this.methods, assumesServer: "released", ...this.options.get(file.path) } as const;
    return analyse([file], options, yamlFrontEnd, neighbours)[0];
  }

  check(document: TextDocument): Unit | undefined {
    const path = pathOf(document.uri);
    const isOurs = isScript(path) || (document.languageId === "ser" && !isScenario(path));
    const unit = isOurs
      ? this.analyse({ path, text: document.getText(), isOptional: true }, this.neighboursOf(path))
      : undefined;
    this.open.set(path, unit);
    return unit;
  }

  close(uri: string): void {
    this.open.delete(pathOf(uri));
    this.options.delete(pathOf(uri));
  }

  /** Reads the files near a document that have changed on the disk. */
  refresh(uri: string): void {
    if (!uri.startsWith("file:")) return;
    for (const path of this.onDisk.keys()) if (!existsSync(path)) this.onDisk.delete(path);
    try {
      for (const found of findFiles([this.rootOf(pathOf(uri))], isScript).slice(0, MOST_NEIGHBOURS)) {
        const [path, modified] = [resolve(found.path), statOf(found.path).mtimeMs];
        if (this.onDisk.get(path)?.modified !== modified)
          this.onDisk.set(path, { modified, unit: this.analyse({ ...readScript(found), path }, []) });
      }
    } catch {
      // A folder that cannot be read only means that fewer names are known.
    }
  }
}
