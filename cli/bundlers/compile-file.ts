// One script, compiled alone for an import: by Node's hook, a bundler or Jest.
import { basename } from "node:path";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { emit } from "../../compiler/emit/emit.js";
import type { Emitted } from "../../compiler/emit/generate.js";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { analyse, type ProjectOptions } from "../../compiler/project.js";
import { readScript } from "../../files/find.js";

export const IMPORTABLE = /\.(ser|ya?ml)$/i;

export interface CompiledFile {
  /** Absent if there are errors. */
  readonly emitted?: Emitted;
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** These say that a name is in no checked file, which one file alone cannot know. */
const NEEDS_THE_FOLDER = ["unknown-variable", "unknown-script", "unknown-action"];

/** `undefined` for YAML in none of the languages, which may be another loader's. */
export function compileFile(path: string, options: ProjectOptions): CompiledFile | undefined {
  const [unit] = analyse([readScript({ path, file: basename(path), isNamed: false })], options, yamlFrontEnd);
  if (!unit) return undefined;
  const { diagnostics } = unit.reporter;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const isSure = ({ code, fix }: Diagnostic): boolean => !NEEDS_THE_FOLDER.includes(code) || fix !== undefined;
  const warnings = diagnostics.filter((each) => each.severity === "warning" && isSure(each));
  return { emitted: errors.length > 0 ? undefined : emit(unit), errors, warnings };
}

export function described(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`).join("\n");
}

/** The module as a constant named `script`, with every line where it was. */
export function asConstant({ code }: Emitted): string {
  return code.replace(/^export default /m, "const script = ");
}
