import { readSchematic, type Schematic } from "../../../runtime/cluster/schematic.js";
import { ScriptError } from "../../../runtime/errors.js";
import { LIMITS, formatCount } from "../../../runtime/limits.js";
import { suggest } from "../../../runtime/nearest.js";
import { quote } from "../../../runtime/values/show.js";
import { pathIn, withFile, type DataFolder } from "../../data-folder.js";
import type { World } from "../../world/world.js";
import { readMap, writeMap } from "./map-format.js";
import type { SimMap } from "./map.js";
import type { Yaml } from "./yaml.js";

/** The data folder may be ProjectMER's own, or the one above it. */
const ROOTS = ["", "ProjectMER/"];

export interface SchematicFile {
  readonly folder: string;
  readonly schematic: Schematic;
}

/** ProjectMER's files in the data folder. */
export class MerFiles {
  /** A schematic is only parsed again when its text has changed. */
  private readonly parsed = new Map<string, { text: string; file: SchematicFile }>();

  constructor(private readonly world: World) {}

  private get data(): DataFolder {
    const { data } = this.world.options;
    if (data) return data;
    throw new ScriptError(
      "ProjectMER's maps and schematics are files, and no data folder was given. Name the folder that holds Maps and Schematics with --data, or with 'data:' in a scenario.",
    );
  }

  mapNames(): string[] {
    return sortedOnce(ROOTS.flatMap((root) => this.namesIn(`${root}Maps`, ".yml")));
  }

  schematicNames(): string[] {
    const names = ROOTS.map((root) => `${root}Schematics`).flatMap((folder) => [
      ...this.namesIn(folder, ".json"),
      ...this.list(folder).filter((name) => this.namesIn(`${folder}/${name}`, ".json").includes(name)),
    ]);
    return sortedOnce(names);
  }

  schematic(name: string): SchematicFile {
    const loose = pathIn("Schematics", name, ".json");
    const inFolder = pathIn(pathIn("Schematics", name, ""), name, ".json");
    const found = this.find([inFolder, loose], LIMITS.schematicBytes);
    if (!found) throw missing("schematic", name, inFolder, this.schematicNames());
    const { path, text } = found;
    const known = this.parsed.get(path);
    if (known?.text === text) return known.file;
    const schematic = withFile("read", path, () => readSchematic(text, name));
    const file = { folder: path.slice(0, path.lastIndexOf("/")), schematic };
    this.parsed.set(path, { text, file });
    for (const warning of schematic.warnings) this.world.record("warning", { text: `${path}: ${warning}` });
    return file;
  }

  map(name: string): SimMap {
    const found = this.find([mapPath(name)]);
    if (!found) throw missing("map", name, mapPath(name), this.mapNames());
    return withFile("read", found.path, () => this.parseMap(name, found.text));
  }

  hasMap(name: string): boolean {
    const path = mapPath(name);
    return this.world.options.data !== undefined && this.find([path]) !== undefined;
  }

  /** Over its file if it has one. Nothing is written that could not be read again. */
  save(map: SimMap): void {
    const own = mapPath(map.name);
    const path = this.find([own])?.path ?? (this.list("ProjectMER").length > 0 ? `ProjectMER/${own}` : own);
    withFile("save", path, () => {
      const text = writeMap(map);
      if (new TextEncoder().encode(text).length > LIMITS.scriptBytes)
        throw new Error(`It would pass the limit of ${formatCount(LIMITS.scriptBytes)} bytes. Split the map up.`);
      this.parseMap(map.name, text);
      this.data.write(path, text);
    });
  }

  private parseMap(name: string, text: string): SimMap {
    return readMap(name, this.data.parseYaml(text, { asText: true }) as Yaml, this.world.host.rooms());
  }

  private find(paths: readonly string[], maxBytes = LIMITS.scriptBytes): { path: string; text: string } | undefined {
    const { data } = this;
    for (const path of ROOTS.flatMap((root) => paths.map((each) => root + each))) {
      const text = withFile("read", path, () => data.read(path, maxBytes));
      if (text !== undefined) return { path, text };
    }
    return undefined;
  }

  private list(folder: string): string[] {
    const { data } = this;
    return withFile("read", folder, () => data.list(folder));
  }

  private namesIn(folder: string, extension: string): string[] {
    return this.list(folder)
      .filter((file) => file.endsWith(extension))
      .map((file) => file.slice(0, -extension.length));
  }
}

const mapPath = (name: string): string => pathIn("Maps", name, ".yml");

const sortedOnce = (names: readonly string[]): string[] => [...new Set(names)].sort();

function missing(noun: string, name: string, path: string, others: readonly string[]): ScriptError {
  const problem = `There is no ${noun} called ${quote(name)}. Put it in the data folder as ${path}.`;
  return new ScriptError(`${problem} ${suggest(name, others)}`.trim());
}
