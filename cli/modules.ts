// From the paths of a command line, sources or built, to modules that can be run.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { testedWords } from "../compiler/analyse/vocabulary.js";
import type { Unit } from "../compiler/project.js";
import { PathError, statOf } from "../files/find.js";
import type { Declared } from "../runtime/declare/game.js";
import type { CompiledModule } from "../runtime/engine/module.js";
import { messageOf } from "../runtime/errors.js";
import type { Vocabulary } from "../sim/bots/typing.js";
import { allowNetwork, openDataFolder } from "../sim/node/index.js";
import type { SimOptions } from "../sim/options.js";
import { scratchCopy } from "../sim/scenario/scratch-data.js";
import { isBuiltFile } from "./build/marks.js";
import { printDiagnostics, summary } from "./output/diagnostics.js";
import { err } from "./output/terminal.js";
import { readProject, requireScripts, UsageError, type SourceOptions } from "./project.js";

export interface Loaded {
  readonly modules: readonly CompiledModule[];
  /** Those whose files were named one by one. */
  readonly named: readonly CompiledModule[];
  readonly methods: readonly Declared[];
  /** Nothing is known of built modules. */
  readonly vocabulary: Vocabulary;
  /** Those of the modules that came built. */
  readonly built: readonly CompiledModule[];
  /** Checks the sources of the others afresh. */
  analyse(): readonly Unit[];
}

function builtEntry(path: string): string | undefined {
  if (!statOf(path).isDirectory()) return /\.m?js$/i.test(path) ? path : undefined;
  const index = join(path, "index.js");
  return existsSync(index) && isBuiltFile(index) ? index : undefined;
}

async function importBuilt(path: string): Promise<CompiledModule | CompiledModule[]> {
  if (!isBuiltFile(path)) throw new UsageError(`${path} was not written by 'serc build'.`);
  const imported = await import(pathToFileURL(resolve(path)).href).catch((error) => {
    throw new PathError(`Cannot load ${path}: ${messageOf(error)}. Build the scripts again.`);
  });
  return imported.default;
}

/** Prints the diagnostics. `undefined` if one is an error. */
export async function loadModules(
  paths: readonly string[],
  options: SourceOptions,
  mayBeEmpty = false,
): Promise<Loaded | undefined> {
  const entries = paths.map(builtEntry);
  const built = await Promise.all(entries.filter((entry) => entry !== undefined).map(importBuilt));
  const { units, files, methods, analyse } = await readProject(
    paths.filter((_, index) => entries[index] === undefined),
    // serc runs what the author meant, whatever a server would say.
    { ...options, server: undefined },
  );
  if (!mayBeEmpty) requireScripts(units.length + built.length, paths);
  const tally = printDiagnostics(units, err);
  if (tally.errors > 0) return void err.line(`Nothing was run: ${summary(tally)}.`);
  const { toModule } = units.length > 0 ? await import("../compiler/modules.js") : { toModule: undefined };
  const vocabulary = testedWords(units);
  const compiled = units.flatMap((unit) => toModule?.(unit) ?? []);
  const namedFiles = new Set(files.filter(({ isNamed }) => isNamed).map(({ file }) => file));
  const named = [
    ...compiled.filter(({ file }) => namedFiles.has(file)),
    ...built.flatMap((each) => (Array.isArray(each) ? [] : each)),
  ];
  return { modules: [...compiled, ...built.flat()], named, methods, vocabulary, built: built.flat(), analyse };
}

export interface WorldOptions {
  readonly seed?: number;
  readonly budget?: number;
  readonly data?: string;
  /** What scripts write to the data folder stays in memory. */
  readonly scratch?: boolean;
  readonly allowNet?: readonly string[];
}

export function simOptions({ seed, budget, data, scratch, allowNet }: WorldOptions): SimOptions {
  if (data !== undefined && existsSync(data) && !statOf(data).isDirectory())
    throw new PathError(`${data} is not a folder.`);
  try {
    const folder = data === undefined ? undefined : openDataFolder(data);
    return {
      seed,
      budget,
      data: folder && scratch ? scratchCopy(folder) : folder,
      network: allowNet && allowNetwork(allowNet),
    };
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
