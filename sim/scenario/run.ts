import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { statementLines, toModule } from "../../compiler/modules.js";
import type { AnalyseOptions } from "../../compiler/project.js";
import { analyse, type Unit } from "../../compiler/project.js";
import { ContentError } from "../../files/content-error.js";
import { readScripts } from "../../files/find.js";
import { located } from "../../files/settings.js";
import { messageOf, ScriptError } from "../../runtime/errors.js";
import { openDataFolder, scratchCopy } from "../node/data-folder.js";
import { readDeclarations } from "../node/declarations.js";
import type { SimOptions } from "../options.js";
import { createSim, type Sim } from "../sim.js";
import type { TraceRecord } from "../trace.js";
import { noteMethod } from "./expect.js";
import { readScenario, type Scenario } from "./scenario.js";
import { Stage, Unmet } from "./stage.js";

export interface Failure {
  readonly file: string;
  readonly line: number;
  readonly message: string;
  /** What was expected, and what happened. */
  readonly details: readonly string[];
}

export interface FileCoverage {
  readonly path: string;
  /** The lines on which a statement starts. */
  readonly lines: readonly number[];
  readonly ran: ReadonlySet<number>;
}

export interface ScenarioResult {
  readonly failures: readonly Failure[];
  /** Soft failures that no `saw` matches. They do not fail the scenario. */
  readonly warnings: readonly string[];
  readonly trace: readonly TraceRecord[];
  /** Empty unless `coverage` was asked for. */
  readonly coverage: readonly FileCoverage[];
  /** The checked scripts, with their diagnostics. */
  readonly units: readonly Unit[];
}

/** These win over what the scenario says. */
export interface ScenarioOptions extends SimOptions {
  readonly coverage?: boolean;
  /** Which server the scripts are for. A file that it would not load fails the scenario. */
  readonly verdict?: AnalyseOptions;
  /** The data folder of a scenario that names none. */
  readonly defaultDataPath?: string;
}

const MOST_ERRORS = 20;

/** Plays a scenario. A mistake in it, or in its scripts, is a failure; only a path that cannot be read throws. */
export async function runScenario(path: string, options: ScenarioOptions = {}): Promise<ScenarioResult> {
  try {
    return await new Performance(readScenario(path), options).play();
  } catch (error) {
    // A faulty file in the data folder is a ScriptError, whose message names it.
    const fault = error instanceof ScriptError ? new ContentError(path, 1, error.message) : error;
    if (!(fault instanceof ContentError)) throw fault;
    return {
      failures: [{ file: fault.path, line: fault.line, message: fault.problem, details: [] }],
      warnings: [],
      trace: [],
      coverage: [],
      units: [],
    };
  }
}

class Performance {
  private readonly failures: Failure[] = [];
  private readonly reported = new Set<string>();
  private readonly warnings = new Set<string>();
  private line = 1;

  constructor(
    private readonly scenario: Scenario,
    private readonly options: ScenarioOptions,
  ) {}

  async play(): Promise<ScenarioResult> {
    const { scenario, options, failures } = this;
    const { snippets } = scenario.script;
    const methods = [...(options.methods ?? []), ...(await readDeclarations(scenario.declarationPaths)), noteMethod];
    const units = analyse(
      [...readScripts(scenario.scriptPaths), ...snippets],
      { ...options.verdict, methods },
      yamlFrontEnd,
    );
    const scripts = units.slice(0, units.length - snippets.length);
    units.forEach((unit, index) => this.noteErrors(unit, index - scripts.length));
    if (failures.length > 0) return { failures, warnings: [], trace: [], coverage: [], units: scripts };

    const { dataPath = options.defaultDataPath } = scenario;
    const lines = scripts.map((unit) => (options.coverage ? statementLines(unit) : []));
    const sim = createSim({
      ...options,
      methods,
      seed: options.seed ?? scenario.seed,
      clustering: options.clustering ?? scenario.clustering,
      ucrRoles: options.ucrRoles ?? scenario.ucrRoles,
      budget: options.budget ?? scenario.budget,
      data: options.data ?? (dataPath === undefined ? undefined : scratchCopy(openDataFolder(dataPath))),
      onRecord: (record) => this.watch(record),
    });
    sim.load(scripts.map((unit) => toModule(unit, options)));
    await this.perform(
      sim,
      new Stage(sim, new Map(snippets.map((snippet, index) => [snippet, toModule(units[scripts.length + index])]))),
    );
    const coverage = scripts.map(({ source, file }, index) => ({
      path: source.path,
      lines: lines[index],
      ran: sim.runtime.coverage.get(file) ?? new Set<number>(),
    }));
    return {
      failures,
      warnings: [...this.warnings],
      trace: sim.trace,
      coverage: options.coverage ? coverage : [],
      units: scripts,
    };
  }

  /** `snippet` is the unit's index among the snippets, or negative for a script. */
  private noteErrors({ reporter }: Unit, snippet: number): void {
    for (const { severity, file, line, message } of reporter.diagnostics) {
      // An `expect` is compiled twice, and with lines of its own around it.
      const isRepeat =
        snippet >= 0 && this.failures.some((failure) => failure.file === file && failure.message === message);
      if (severity === "error" && !isRepeat) this.failures.push({ file, line, message, details: [] });
    }
  }

  private fail(message: string, details: readonly string[] = [], line = this.line): void {
    this.failures.push({ file: this.scenario.script.source.path, line, message, details });
  }

  private watch(record: TraceRecord): void {
    const matching = this.scenario.script.patterns.filter((pattern) => pattern.isWatching && pattern.watch(record));
    this.options.onRecord?.(record);
    if (matching.some(({ isWanted }) => isWanted)) return;
    if (record.kind === "warning" && this.warnings.size < MOST_ERRORS)
      this.warnings.add(`${record.source}: ${record.text}`);
    if (record.kind !== "error") return;
    const message = `Error in ${record.source}: ${record.text}`;
    if (this.reported.size < MOST_ERRORS && !this.reported.has(message)) this.fail(message);
    if (this.reported.size < MOST_ERRORS) this.reported.add(message);
  }

  private async perform(sim: Sim, stage: Stage): Promise<void> {
    const { steps, script } = this.scenario;
    this.line = steps[0]?.line ?? 1;
    if (steps.length === 0) sim.advance(0);
    for (const { line, perform, isPreparation } of steps) {
      this.line = line;
      try {
        if (!isPreparation) sim.advance(0);
        await perform(stage);
      } catch (thrown) {
        const error = located(thrown, script.source);
        if (error instanceof Unmet) this.fail(error.message, error.details);
        else
          return error instanceof ContentError ? this.fail(error.problem, [], error.line) : this.fail(messageOf(error));
      }
    }
  }
}
