import { dirname } from "node:path";
import { statementLines } from "../../compiler/modules.js";
import { findFiles, PathError, statOf } from "../../files/find.js";
import { isScenario } from "../../files/names.js";
import { runScenario } from "../../sim/node/scenario.js";
import type { FileCoverage, ScenarioOptions } from "../../sim/scenario/run.js";
import { simOptions, type WorldOptions } from "../modules.js";
import { mergeCoverage, printCoverage } from "../output/coverage.js";
import { printFailures } from "../output/failures.js";
import { junit } from "../output/junit.js";
import { noteSafeScripts } from "../output/safe-scripts.js";
import { json, out, safe } from "../output/terminal.js";
import { declaredMethods, readProject, UsageError, type SourceOptions } from "../project.js";
import { applySettings, settingsFor } from "../settings.js";

export interface TestOptions extends SourceOptions, WorldOptions {
  readonly coverage?: boolean;
  readonly format: string;
  readonly watch?: boolean;
}

/** So that a script which no scenario loads is listed too. */
async function everyScript(paths: readonly string[], options: SourceOptions): Promise<FileCoverage[]> {
  const { units } = await readProject(
    paths.filter((path) => statOf(path).isDirectory()),
    options,
  );
  return units.map((unit) => ({ path: unit.source.path, lines: statementLines(unit), ran: new Set() }));
}

/** Each scenario has the settings of its own folder. */
async function scenarioOptions(path: string, options: TestOptions): Promise<ScenarioOptions> {
  const settings = await settingsFor(path);
  const { server = settings.server, declare = settings.declare, coverage } = options;
  const verdict = {
    server,
    safeScripts: settings.safeScripts,
    ignore: settings.ignore,
    assumesServer: "released",
  } as const;
  const methods = await declaredMethods({ declare });
  return { ...simOptions({ ...options, scratch: true }), methods, coverage, verdict, defaultDataPath: settings.data };
}

export async function test(given: readonly string[], options: TestOptions): Promise<number> {
  const paths = given.length > 0 ? given : [(await settingsFor()).folder];
  if (!options.watch) return testOnce(paths, options);
  // A scenario's scripts lie beside it.
  const watched = paths.map((path) => (statOf(path).isDirectory() ? path : dirname(path)));
  return (await import("../watch.js")).watch(watched, () => testOnce(paths, options));
}

async function testOnce(paths: readonly string[], options: TestOptions): Promise<number> {
  const files = findFiles(paths, isScenario);
  const misnamed = findFiles(paths, (name) => /\.scenario\.ya?ml\.txt$/i.test(name)).find(({ path }) =>
    /\.ya?ml\.txt$/i.test(path),
  );
  if (misnamed)
    throw new UsageError(
      `${misnamed.path} ends in .txt, which Notepad adds and Windows hides. Rename it without that.`,
    );
  if (files.length === 0)
    throw new PathError(
      `There is no *.scenario.yml in ${paths.join(", ")}. 'serc docs scenarios' shows how to write one.`,
    );
  const script = files.find(({ path }) => !/\.ya?ml$/i.test(path));
  if (script)
    throw new UsageError(`${script.path} is not a scenario. Name a *.scenario.yml, or a folder that holds some.`);
  const shown = new Set<string>();
  const dependOnSafeScripts = new Set<string>();
  const { format } = options;
  const results = [];
  const covered: FileCoverage[] = [];
  for (const { path } of files) {
    const { failures, warnings, coverage, units } = await runScenario(path, await scenarioOptions(path, options));
    const findings = units.flatMap(({ reporter }) =>
      reporter.findings.filter(({ severity }) => severity === "warning"),
    );
    results.push({ file: path, passed: failures.length === 0, failures, warnings, findings });
    for (const { reporter, source } of units) if (reporter.dependsOnSafeScripts) dependOnSafeScripts.add(source.path);
    covered.push(...coverage);
    if (format !== "text") continue;
    out.line(`${failures.length === 0 ? out.paint("green", "ok  ") : out.paint("red", "FAIL")} ${safe(path)}`);
    printFailures(failures, out);
    for (const warning of warnings) out.line(`  ${out.paint("yellow", "warning")} ${safe(warning)}`);
    for (const { file, line, code, message } of findings) {
      const text = `${out.paint("yellow", `warning[${code}]`)} ${safe(`${file}:${line}: ${message}`)}`;
      if (!shown.has(text)) out.line(`  ${text}`);
      shown.add(text);
    }
  }

  const failed = results.filter(({ passed }) => !passed).length;
  const coverage = mergeCoverage([
    ...covered,
    ...(options.coverage ? await everyScript(...(await applySettings(paths, options))) : []),
  ]);
  if (format === "junit") out.line(junit(results));
  else if (format === "json") out.line(json({ scenarios: results, ...(options.coverage && { coverage }) }, 2));
  else {
    out.line();
    if (options.coverage) printCoverage(coverage);
    out.line(`${options.coverage ? "\n" : ""}${results.length - failed} passed, ${failed} failed`);
  }
  out.flush();
  noteSafeScripts([...dependOnSafeScripts]);
  return failed > 0 ? 1 : 0;
}
