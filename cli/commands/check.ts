import { plural } from "../../runtime/values/show.js";
import { printDiagnostics, summary } from "../output/diagnostics.js";
import { githubAnnotation } from "../output/github.js";
import { noteSafeScripts } from "../output/safe-scripts.js";
import { json, out } from "../output/terminal.js";
import { readProject, requireScripts, type SourceOptions } from "../project.js";

export interface CheckOptions extends SourceOptions {
  readonly strict?: boolean;
  readonly format: string;
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const { units } = await readProject(paths, { ...options, assumesServer: "released" });
  requireScripts(units.length, paths);
  const diagnostics = units.flatMap(({ reporter }) => reporter.diagnostics);
  if (options.format === "json") {
    out.line(
      json(
        diagnostics.map(({ file, line, column, severity, code, message }) => ({
          file,
          line,
          column,
          severity,
          code,
          message,
        })),
        2,
      ),
    );
  } else if (options.format === "github") diagnostics.forEach((each) => out.line(githubAnnotation(each)));
  else out.line(`Checked ${plural(units.length, "file")}: ${summary(printDiagnostics(units, out))}.`);
  out.flush();
  noteSafeScripts(units.filter(({ reporter }) => reporter.dependsOnSafeScripts).map(({ source }) => source.path));
  return diagnostics.some(({ severity }) => severity === "error" || options.strict) ? 1 : 0;
}
