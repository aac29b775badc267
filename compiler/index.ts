// The `serc` entry: the compiler.
import type { Language } from "../runtime/engine/module.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { emit, type EmitOptions } from "./emit/emit.js";
import type { SourceMap } from "./emit/generate.js";
import { yamlFrontEnd } from "./front/yaml.js";
import { analyse, type ProjectOptions } from "./project.js";

export type { ServerName } from "../files/servers.js";
export type { Cure, Diagnostic, Edit, Severity } from "./diagnostics/diagnostic.js";
export type { SourceMap } from "./emit/generate.js";
export { evaluate } from "./evaluate.js";

export interface Script {
  /** Its extension tells the language, and the rest names the script. */
  readonly filename: string;
  readonly source: string;
  readonly language?: Language;
}

export interface CompileOptions extends ProjectOptions, EmitOptions {}

export interface Compiled {
  /** An ES module. Absent, like `map`, when a diagnostic is an error. */
  readonly code: string | undefined;
  readonly map: SourceMap | undefined;
  readonly diagnostics: Diagnostic[];
}

/** Compiles scripts that belong together, so that each is checked against the others. */
export function compileAll(scripts: readonly Script[], options: CompileOptions = {}): Compiled[] {
  const files = scripts.map(({ filename, source, language }) => {
    if (typeof source !== "string") throw new TypeError(`The source of ${filename} must be a string.`);
    return { path: filename, text: source, language };
  });
  return analyse(files, options, yamlFrontEnd).map((unit) => ({
    ...(unit.reporter.hasErrors ? { code: undefined, map: undefined } : emit(unit, options)),
    diagnostics: unit.reporter.diagnostics,
  }));
}

export function compile(source: string, options: CompileOptions & Partial<Omit<Script, "source">> = {}): Compiled {
  return compileAll([{ source, filename: options.filename ?? "script.ser", language: options.language }], options)[0];
}
