// The schematics that a file, a map or a folder stands for.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ContentError } from "../../files/content-error.js";
import { findFiles, PathError, statOf } from "../../files/find.js";
import { readSettings } from "../../files/settings.js";
import { entryNamed, type YamlNode } from "../../files/yaml.js";

/** The other JSON that ProjectMER keeps beside a schematic. */
const COMPANION = /-(Rigidbodies|Teleports)\.json$/i;

function schematicsOfMap(path: string): string[] {
  return readSettings(path, (root, source) => {
    const section = entryNamed(root, "schematics")?.value;
    const objects: readonly YamlNode[] =
      section?.kind === "list"
        ? section.items
        : section?.kind === "map"
          ? section.entries.map(({ value }) => value)
          : [];
    const folder = join(dirname(path), "..", "Schematics");
    return objects.flatMap((object) => {
      const name = entryNamed(object, "schematicname")?.value;
      if (name?.kind !== "scalar") return [];
      const files = [join(folder, name.text, `${name.text}.json`), join(folder, `${name.text}.json`)];
      const found = files.find((file) => existsSync(file));
      if (found) return found;
      const problem = `There is no schematic called '${name.text}'. Put it at ${files[0]}.`;
      throw new ContentError(path, source.position(name.start).line, problem);
    });
  });
}

export const isOneSchematic = (path: string): boolean => !statOf(path).isDirectory() && !/\.ya?ml$/i.test(path);

export function findSchematics(path: string): string[] {
  if (isOneSchematic(path)) return [path];
  const found = statOf(path).isDirectory()
    ? findFiles([path], (name) => /\.json$/i.test(name) && !COMPANION.test(name)).map((file) => file.path)
    : schematicsOfMap(path);
  // In a whole server's folder, other JSON is not ours.
  const ours = found.filter((file) => /(^|[/\\])Schematics[/\\]/.test(file));
  if (found.length === 0) throw new PathError(`There are no schematics in ${path}.`);
  return [...new Set(ours.length > 0 ? ours : found)];
}
