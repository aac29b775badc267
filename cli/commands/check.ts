import { plural } from "../../runtime/values/show.js";
import { checkDocuments, isDocument } from "../documents.js";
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
  const scriptPaths = paths.filter((path) => !isDocument(path));
  const { units, files } = await readProject(scriptPaths, { ...options, assumesServer: "released" });
  const passedOver = files.filter(({ path }) => !units.some(({ source }) => source.path === path));
  const checked = [...units, ...(await checkDocuments(paths, passedOver, options.ignore))];
  requireScripts(checked.length, paths);
  const diagnostics = checked.flatMap(({ reporter }) => reporter.diagnostics);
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
  else out.line(`Checked ${plural(checked.length, "file")}: ${summary(printDiagnostics(checked, out))}.`);
  out.flush();
  noteSafeScripts(units.filter(({ reporter }) => reporter.dependsOnSafeScripts).map(({ source }) => source.path));
  return diagnostics.some(({ severity }) => severity === "error" || options.strict) ? 1 : 0;
}
