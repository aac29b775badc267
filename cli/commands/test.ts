import { statementLines } from "../../compiler/modules.js";
import { findFiles, isScenario, PathError, statOf } from "../../files/find.js";
import { runScenario, type FileCoverage } from "../../sim/scenario/run.js";
import { simOptions, type WorldOptions } from "../modules.js";
import { mergeCoverage, printCoverage } from "../output/coverage.js";
import { printFailures } from "../output/failures.js";
import { json, out, safe } from "../output/terminal.js";
import { declaredMethods, readProject, UsageError, type SourceOptions } from "../project.js";

export interface TestOptions extends SourceOptions, WorldOptions {
  readonly coverage?: boolean;
  readonly format: string;
}

/** So that a script which no scenario loads is listed too. */
async function everyScript(paths: readonly string[], options: SourceOptions): Promise<FileCoverage[]> {
  const { units } = await readProject(
    paths.filter((path) => statOf(path).isDirectory()),
    options,
  );
  return units.map((unit) => ({ path: unit.source.path, lines: statementLines(unit), ran: new Set() }));
}

export async function test(paths: readonly string[], options: TestOptions): Promise<number> {
  const files = findFiles(paths, isScenario);
  if (files.length === 0)
    throw new PathError(
      `There is no *.scenario.yml in ${paths.join(", ")}. 'serc docs scenarios' shows how to write one.`,
    );
  const script = files.find(({ path }) => !/\.ya?ml$/i.test(path));
  if (script)
    throw new UsageError(`${script.path} is not a scenario. Name a *.scenario.yml, or a folder that holds some.`);
  const methods = await declaredMethods(options);
  const isJson = options.format === "json";
  const results = [];
  const covered: FileCoverage[] = [];
  for (const { path } of files) {
    const { failures, warnings, coverage } = await runScenario(path, {
      ...simOptions(options),
      methods,
      coverage: options.coverage,
    });
    results.push({ file: path, passed: failures.length === 0, failures, warnings });
    covered.push(...coverage);
    if (isJson) continue;
    out.line(`${failures.length === 0 ? out.paint("green", "ok  ") : out.paint("red", "FAIL")} ${safe(path)}`);
    printFailures(failures, out);
    for (const warning of warnings) out.line(`  ${out.paint("yellow", "soft failure")} ${safe(warning)}`);
  }

  const failed = results.filter(({ passed }) => !passed).length;
  const coverage = mergeCoverage([...covered, ...(options.coverage ? await everyScript(paths, options) : [])]);
  if (isJson) out.line(json({ scenarios: results, ...(options.coverage && { coverage }) }, 2));
  else {
    out.line();
    if (options.coverage) printCoverage(coverage);
    out.line(`${options.coverage ? "\n" : ""}${results.length - failed} passed, ${failed} failed`);
  }
  return failed > 0 ? 1 : 0;
}
