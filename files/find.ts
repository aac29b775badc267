// Finds and reads the files that paths on a command line or in a scenario stand for.
import { existsSync, lstatSync, readdirSync, statSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { LIMITS } from "../runtime/limits.js";
import { DecodeError, decodeScript } from "./decode.js";
import { isPassedOver, isScript, SETTINGS_FILE } from "./names.js";
import { readBytes } from "./text-file.js";

/** A path does not exist or cannot be read. */
export class PathError extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is a file, not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "the file would be too large",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

/** Runs a step on a path, and words the system's refusal for a person. */
export function atPath<T>(verb: "read" | "write", path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw error;
    throw new PathError(`Cannot ${verb} ${path}: ${REASONS[code] ?? `the system answered ${code}`}.`);
  }
}

export function statOf(path: string): Stats {
  return atPath("read", path, () => statSync(path));
}

export interface Found {
  /** As the user would write it. */
  readonly path: string;
  /** From the folder in which it was found, with `/`. For a file that was named itself, its name. */
  readonly file: string;
  readonly isNamed: boolean;
}

const isDangling = (path: string): boolean => !existsSync(path);

function walk(folder: string, prefix: string, wanted: (name: string) => boolean): Found[] {
  const entries = atPath("read", folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !isPassedOver(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return walk(path, `${prefix}${entry.name}/`, wanted);
      // A link to a folder is not followed, as on a server.
      // One that leads nowhere is kept, so that reading it can say so.
      const isFile = wanted(entry.name) && (entry.isFile() || isDangling(path) || statOf(path).isFile());
      return isFile ? { path, file: prefix + entry.name, isNamed: false } : [];
    });
}

/** Each file once, in a fixed order. A file that is named itself is taken whatever its name. */
export function findFiles(paths: readonly string[], wanted: (name: string) => boolean): Found[] {
  const found = new Map<string, Found>();
  for (const path of paths) {
    for (const each of statOf(path).isDirectory()
      ? walk(path, "", wanted)
      : [{ path, file: basename(path), isNamed: true }]) {
      const whole = resolve(each.path);
      const known = found.get(whole);
      found.set(whole, known ? { ...known, isNamed: known.isNamed || each.isNamed } : each);
    }
  }
  // Modules are told apart by `file`, so two with the same one keep their whole paths.
  const counts = new Map<string, number>();
  for (const { file } of found.values()) counts.set(file, (counts.get(file) ?? 0) + 1);
  return [...found.values()].map((each) =>
    counts.get(each.file) === 1 ? each : { ...each, file: each.path.replaceAll("\\", "/") },
  );
}

export interface ScriptText extends Found {
  readonly text: string;
  readonly codePage?: string;
  readonly isDangling?: boolean;
  readonly isOptional: boolean;
  readonly unreadable?: { readonly problem: string; readonly line?: number; readonly isTooLarge: boolean };
}

export function readScript(found: Found): ScriptText {
  const { path, file, isNamed } = found;
  if (!isNamed && isDangling(path) && lstatSync(path, { throwIfNoEntry: false }))
    return { ...found, isOptional: true, text: "", isDangling: true };
  try {
    return {
      path,
      file,
      isNamed,
      isOptional: !isNamed,
      ...decodeScript(atPath("read", path, () => readBytes(path, LIMITS.scriptBytes))),
    };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const stats = statOf(path);
    if (!stats.isFile()) throw new PathError(`Cannot read ${path}: it is not a regular file.`);
    return {
      ...found,
      isOptional: !isNamed,
      text: "",
      unreadable: { problem: error.message, line: error.line, isTooLarge: stats.size > LIMITS.scriptBytes },
    };
  }
}

export function readScripts(paths: readonly string[]): ScriptText[] {
  return findFiles(paths, isScript).map(readScript);
}

/** The serc.yml in a path's folder, or in the nearest folder above that has one. */
export function findSettingsFile(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    const file = join(folder, SETTINGS_FILE);
    if (existsSync(file)) return isAbsolute(path) ? file : relative(".", file);
    if (folder === dirname(folder)) return undefined;
  }
}
