import { join } from "node:path";
import { emit } from "../../compiler/emit/emit.js";
import type { Emitted } from "../../compiler/emit/generate.js";
import { evaluate } from "../../compiler/evaluate.js";
import type { Unit } from "../../compiler/project.js";
import { PathError } from "../../files/find.js";
import { serLibrary } from "../../games/scpsl/ser.js";
import { plural } from "../../runtime/values/show.js";
import { indexFiles, outputNames, packageFields, scriptFiles } from "../build/layout.js";
import type { Built } from "../build/library-file.js";
import { libraryFiles } from "../build/library-file.js";
import { OutputFolder } from "../build/output-folder.js";
import { printDiagnostics, summary } from "../output/diagnostics.js";
import { startProgress } from "../output/progress.js";
import { err, out, safe } from "../output/terminal.js";
import { readProject, requireScripts, UsageError, type SourceOptions } from "../project.js";

export interface BuildOptions extends SourceOptions {
  readonly out: string;
  readonly package?: string;
  readonly watch?: boolean;
  readonly optimise: boolean;
}

/** What earlier builds of this process emitted, by what it was emitted from. */
type Cache = Map<string, { readonly key: string; readonly emitted: Emitted }>;

export async function build(paths: readonly string[], options: BuildOptions): Promise<number> {
  if (options.package !== undefined && !/^(@[a-z0-9][\w.-]*\/)?[a-z0-9][a-z0-9_.-]{0,200}$/.test(options.package)) {
    throw new UsageError(
      `npm does not accept '${options.package}' as a package's name. Use small letters, digits and hyphens.`,
    );
  }
  const cache: Cache = new Map();
  if (!options.watch) return buildOnce(paths, options, cache);
  const { watch } = await import("../watch.js");
  return watch([...paths, ...(options.declare ?? [])], () =>
    buildOnce(paths, options, options.declare ? new Map() : cache),
  );
}

function emitOnce(unit: Unit, options: BuildOptions, cache: Cache): Emitted {
  // Another file can only change this one's output by sending it variables.
  const key = `${unit.file} ${unit.program?.sections.map(({ byName }) => byName)} ${unit.source.text}`;
  const known = cache.get(unit.source.path);
  const emitted = known?.key === key ? known.emitted : emit(unit, options);
  cache.set(unit.source.path, { key, emitted });
  return emitted;
}

async function buildOnce(paths: readonly string[], options: BuildOptions, cache: Cache): Promise<number> {
  const { units } = await readProject(paths, options);
  const folder = new OutputFolder(options.out);
  if (!folder.has("index.js")) requireScripts(units.length, paths);
  const tally = printDiagnostics(units, err);
  const names = outputNames(units);
  const files: [string, string][] = [];
  const sources = new Map<string, string>();
  const built: Built[] = [];
  const progress = await startProgress("Building", units.length);
  for (const unit of units) {
    const name = names.get(unit) as string;
    const way = folder.wayTo(unit.source.path);
    // A package travels without its scripts, so its maps name them without a path.
    const emitted = unit.reporter.hasErrors ? undefined : emitOnce(unit, options, cache);
    if (emitted) files.push(...scriptFiles(name, emitted, options.package ? unit.file : way));
    const code = emitted?.code ?? folder.earlierOutput(`${name}.js`);
    if (code !== undefined) {
      sources.set(name, way);
      built.push({ code, module: evaluate(code) });
    }
    progress.advance();
  }
  progress.finish();

  const failed = units.filter(({ reporter }) => reporter.hasErrors).length;
  const listed = [...sources.keys()];
  // A script or a file of the user's may have had this name before serc wrote a library.
  const isNameFree = !listed.some((name) => name.toLowerCase() === "library") && folder.mayWrite("library.js");
  const library = isNameFree ? await libraryFiles(built, units[0]?.library ?? serLibrary) : [];
  if (!isNameFree) err.line("No library.js for serc/core was written, since a script or a file has that name.");
  if (failed === 0 || failed < units.length || folder.hasDeletedScripts)
    await folder.write(
      [...files, ...indexFiles(listed), ...library, ...packageFile(folder, options.package, listed)],
      sources,
    );
  const kept = failed > 0 ? ` ${plural(failed, "script")} with errors kept any earlier output.` : "";
  out.line(`Built ${plural(units.length - failed, "script")} into ${safe(options.out)}: ${summary(tally)}.${kept}`);
  out.flush();
  return failed > 0 ? 1 : 0;
}

function packageFile(folder: OutputFolder, name: string | undefined, names: readonly string[]): [string, string][] {
  const { fields, isOwn } = folder.packageJson;
  const path = join(folder.path, "package.json");
  const earlierName = typeof fields.name === "string" && fields.exports ? fields.name : undefined;
  if (isOwn)
    return [["package.json", `${JSON.stringify(packageFields(name ?? earlierName, names, fields), undefined, 2)}\n`]];
  if (!folder.has("package.json")) {
    const problem = `${folder.path} holds JavaScript that serc did not write, so it gets no package.json`;
    if (name !== undefined) throw new PathError(`${problem}. Choose another folder with -o.`);
    err.line(`${safe(problem)}. Node may not import the scripts from there.`);
    return [];
  }
  if (name !== undefined)
    throw new PathError(`${path} was not written by serc, so it is left alone. Choose another folder with -o.`);
  if (fields.type !== "module")
    err.line(`${safe(path)} does not say "type": "module", so Node may not import the files beside it.`);
  return [];
}
