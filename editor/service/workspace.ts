import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { analyse, type AnalyseOptions, type ScriptFile, type Unit } from "../../compiler/project.js";
import { isScenario, isScript } from "../../files/names.js";
import { Source } from "../../files/source.js";
import type { Declared } from "../../runtime/declare/game.js";
import { checkDocument, type CheckedDocument } from "../documents/check.js";
import { documentKindOf } from "../documents/kinds.js";
import { folderOf, isBelow, type Disk } from "./disk.js";

/** A workspace with more scripts than this is not one server's folder. */
const MOST_NEIGHBOURS = 2000;

/** The scripts that an editor has open, and those beside them on the disk. An edit checks its own file alone. */
export class Workspace {
  roots: readonly string[] = [];
  private readonly open = new Map<string, Unit | undefined>();
  private readonly stored = new Map<string, { readonly stamp: unknown; readonly unit: Unit | undefined }>();
  private readonly options = new Map<string, AnalyseOptions>();

  constructor(
    private readonly disk: Disk,
    private readonly methods: readonly Declared[] = [],
  ) {}

  /** Reads the serc.yml that holds for a file. It throws if that has a mistake, and the earlier settings stay. */
  async readSettings(path: string): Promise<void> {
    const settings = await this.disk.settingsFor(path);
    this.options.set(path, { ...settings, methods: [...(settings.methods ?? []), ...this.methods] });
  }

  /** `undefined` for a file in none of the languages. */
  unitOf(path: string): Unit | undefined {
    return this.open.get(path);
  }

  private rootOf(path: string): string {
    return this.roots.find((root) => isBelow(root, path)) ?? folderOf(path);
  }

  neighboursOf(path: string): Unit[] {
    const root = this.rootOf(path);
    const paths = new Set([...this.open.keys(), ...this.stored.keys()]);
    return [...paths]
      .filter((other) => other !== path && isBelow(root, other))
      .flatMap((other) => (this.open.has(other) ? this.open.get(other) : this.stored.get(other)?.unit) ?? []);
  }

  private analyse(file: ScriptFile, neighbours: readonly Unit[]): Unit | undefined {
    const options = { methods: this.methods, assumesServer: "released", ...this.options.get(file.path) } as const;
    return analyse([file], options, yamlFrontEnd, neighbours)[0];
  }

  /** `isSer` is for a file whose name does not say so. The result is absent for a file that is none of serc's. */
  check(path: string, text: string, isSer = false): CheckedDocument | undefined {
    const isOurs = isScript(path) || (isSer && !isScenario(path));
    const unit = isOurs ? this.analyse({ path, text, isOptional: true }, this.neighboursOf(path)) : undefined;
    this.open.set(path, unit);
    const kind = unit ? undefined : documentKindOf(path, text);
    return kind ? checkDocument(new Source(path, text), kind, this.disk) : unit;
  }

  close(path: string): void {
    this.open.delete(path);
    this.options.delete(path);
  }

  /** Reads the files near this one that have changed on the disk. */
  refresh(path: string): void {
    const root = this.rootOf(path);
    const scripts = this.disk.scriptsIn(root).slice(0, MOST_NEIGHBOURS);
    const present = new Set(scripts.map((script) => script.path));
    for (const known of this.stored.keys()) if (isBelow(root, known) && !present.has(known)) this.stored.delete(known);
    for (const { path: found, stamp, read } of scripts)
      if (this.stored.get(found)?.stamp !== stamp) this.stored.set(found, { stamp, unit: this.analyse(read(), []) });
  }
}
