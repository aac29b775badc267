import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { exclusively } from "../../files/lock.js";
import { readTextFile, warnOfCodePage } from "../../files/text-file.js";
import { replaceFile } from "../../files/write.js";
import { LIMITS } from "../../runtime/limits.js";
import type { DataFolder } from "../data-folder.js";
import { parseYaml } from "../scenario/scratch-data.js";

/** Where a path really leads, through every symbolic link. Its end need not exist. */
function realLocation(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new Error("It leads through a symbolic link that points nowhere.");
  return join(realLocation(dirname(path)), basename(path));
}

function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The folder need not exist: the first write makes it. */
export function openDataFolder(dir: string): DataFolder {
  const root = realLocation(resolve(dir));
  if (existsSync(root) && !statSync(root).isDirectory()) throw new Error(`The data folder ${dir} is not a folder.`);

  function locate(path: string): string {
    const written = resolve(root, path);
    if (isAbsolute(path) || !isInside(root, written)) throw new Error("It is outside the data folder.");
    const real = realLocation(written);
    if (!isInside(root, real)) throw new Error("It leads out of the data folder through a symbolic link.");
    return real;
  }

  /** Files that were last read in a legacy code page. Writing one would make that reading final. */
  const guessed = new Set<string>();

  function noteGuess(file: string, codePage: string): void {
    guessed.add(file);
    warnOfCodePage(file, codePage);
  }

  return {
    parseYaml,
    read(path, maxBytes = LIMITS.schematicBytes) {
      const file = locate(path);
      guessed.delete(file);
      return existsSync(file) ? readTextFile(file, maxBytes, noteGuess) : undefined;
    },
    write(path, text) {
      const file = locate(path);
      if (file === root) throw new Error("It is the data folder itself, not a file in it.");
      if (guessed.has(file)) throw new Error("It is in an older code page, so it is left alone. Save it as UTF-8.");
      mkdirSync(dirname(file), { recursive: true });
      replaceFile(file, text, "askedFor", true);
    },

    exclusively(path, work) {
      const file = locate(path);
      mkdirSync(dirname(file), { recursive: true });
      return exclusively(file, work);
    },
    list(folder) {
      const found = locate(folder);
      return existsSync(found) && statSync(found).isDirectory() ? readdirSync(found).sort() : [];
    },
  };
}
