// From the paths and options of a command line to checked files.
import type { VerdictOptions } from "../compiler/diagnostics/finding.js";
import type { AnalyseOptions } from "../compiler/project.js";
import { analyse, isYaml, type Unit } from "../compiler/project.js";
import { PathError, readScripts, type ScriptText } from "../files/find.js";
import { isScenario } from "../files/names.js";
import type { Declared } from "../runtime/declare/game.js";
import type { Language } from "../runtime/engine/module.js";

/** The call itself is wrong. */
export class UsageError extends Error {}

export interface SourceOptions extends VerdictOptions {
  readonly lang?: Language;
  readonly declare?: readonly string[];
  readonly ignore?: readonly string[];
}

export interface Project {
  readonly units: readonly Unit[];
  readonly files: readonly ScriptText[];
  readonly methods: readonly Declared[];
  /** Checks the files afresh, since emitting uses the units up. */
  analyse(): readonly Unit[];
}

export async function declaredMethods({ declare }: SourceOptions): Promise<Declared[]> {
  return declare ? (await import("../sim/node/declarations.js")).readDeclarations(declare) : [];
}

export async function readProject(paths: readonly string[], options: SourceOptions & AnalyseOptions): Promise<Project> {
  const { lang } = options;
  const scenario = paths.find(isScenario);
  if (scenario)
    throw new UsageError(
      `${scenario} is a scenario, not a script. Play it alone with 'serc run', or with 'serc test'.`,
    );
  // In a folder, --lang only says which of the two YAML languages it is.
  const files = readScripts(paths).map((file) => ({
    language: file.isNamed || (isYaml(file) && lang !== "ser") ? lang : undefined,
    ...file,
  }));
  const unknown = files.find(({ path, language }) => !language && !/\.(ser|txt|ya?ml)$/i.test(path));
  if (unknown)
    throw new UsageError(`${unknown.path} does not end in .ser, .txt, .yml or .yaml. Name its language with --lang.`);
  const methods = await declaredMethods(options);
  const yaml = files.some(isYaml) ? (await import("../compiler/front/yaml.js")).yamlFrontEnd : undefined;
  const check = (): Unit[] => analyse(files, { ...options, methods }, yaml);
  return { files, methods, units: check(), analyse: check };
}

export function requireScripts(count: number, paths: readonly string[]): void {
  if (count === 0)
    throw new PathError(
      `There are no scripts in ${paths.join(", ")}. serc looks for .ser and .txt files, and for YAML with UCI or ChatGames actions.`,
    );
}
