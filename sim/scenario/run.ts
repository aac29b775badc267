import { testedWords } from "../../compiler/analyse/vocabulary.js";
import { yamlFrontEnd } from "../../compiler/front/yaml.js";
import { statementLines, toModule } from "../../compiler/modules.js";
import type { AnalyseOptions } from "../../compiler/project.js";
import { analyse, type Unit } from "../../compiler/project.js";
import { ContentError, located } from "../../files/content-error.js";
import { Source } from "../../files/source.js";
import type { CompiledModule } from "../../runtime/engine/module.js";
import { messageOf, ScriptError } from "../../runtime/errors.js";
import type { SimOptions } from "../options.js";
import { createSim, type Sim } from "../sim.js";
import type { TraceRecord } from "../trace.js";
import { leftOut, loadStandIn } from "./broken.js";
import { noteMethod } from "./expect.js";
import type { ScenarioFiles } from "./files.js";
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
  /** Warnings that no `saw` matches, and broken scripts that it did not reach. They do not fail the scenario. */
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
  readonly bots?: boolean;
  /** Loads the scripts in place of `sim.load`, to watch them. */
  load?(sim: Sim, modules: readonly CompiledModule[], hasBots: boolean): void;
}

const MOST_ERRORS = 20;

/** Plays a scenario. A mistake in it, or in its scripts, is a failure; only a path that cannot be read throws. */
export async function playScenario(
  path: string,
  readText: () => string,
  files: ScenarioFiles,
  options: ScenarioOptions = {},
): Promise<ScenarioResult> {
  let source = new Source(path, "");
  try {
    source = new Source(path, readText());
    return await new Performance(readScenario(source, files, options.bots), files, options).play();
  } catch (thrown) {
    const error = located(thrown, source);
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
    private readonly files: ScenarioFiles,
    private readonly options: ScenarioOptions,
  ) {}

  async play(): Promise<ScenarioResult> {
    const { scenario, files, options, failures } = this;
    const { snippets } = scenario.script;
    const methods = [
      ...(options.methods ?? []),
      ...(await files.readDeclarations(scenario.declarationPaths)),
      noteMethod,
    ];
    const found = files.readScripts(scenario.scriptPaths);
    const units = analyse([...found, ...snippets], { ...options.verdict, methods }, yamlFrontEnd);
    const scripts = units.slice(0, units.length - snippets.length);
    const sound = scripts.filter(({ reporter }) => !reporter.hasErrors);
    const isBeside = ({ source }: Unit): boolean =>
      sound.length > 0 && found.some(({ path, isOptional }) => isOptional && path === source.path);
    const broken = scripts.filter((unit) => unit.reporter.hasErrors && isBeside(unit));
    units.forEach((unit, index) => {
      if (!broken.includes(unit)) this.noteErrors(unit, index - scripts.length);
    });
    if (failures.length > 0) return { failures, warnings: [], trace: [], coverage: [], units: scripts };

    const { dataPath = options.defaultDataPath } = scenario;
    const vocabulary = testedWords(sound);
    const lines = sound.map((unit) => (options.coverage ? statementLines(unit) : []));
    const sim = createSim({
      ...options,
      methods,
      seed: options.seed ?? scenario.seed,
      clustering: options.clustering ?? scenario.clustering,
      ucrRoles: options.ucrRoles ?? scenario.ucrRoles,
      budget: options.budget ?? scenario.budget,
      data: options.data ?? (dataPath === undefined ? undefined : files.openData(dataPath)),
      onRecord: (record) => this.watch(record),
    });
    const modules = sound.map((unit) => toModule(unit, options));
    if (options.load) options.load(sim, modules, scenario.hasBots);
    else sim.load(modules);
    const unreached = new Set(broken);
    for (const unit of broken) {
      loadStandIn(sim, unit, () => {
        if (unreached.has(unit)) this.noteErrors(unit, -1);
        unreached.delete(unit);
      });
    }
    const compiled = new Map(snippets.map((snippet, index) => [snippet, toModule(units[scripts.length + index])]));
    await this.perform(sim, new Stage(sim, compiled, vocabulary));
    const coverage = sound.map(({ source, file }, index) => ({
      path: source.path,
      lines: lines[index],
      ran: sim.runtime.coverage.get(file) ?? new Set<number>(),
    }));
    return {
      failures,
      warnings: [...[...unreached].map(leftOut), ...this.warnings],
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
    let needsBots = this.scenario.hasBots;
    this.line = steps[0]?.line ?? 1;
    if (steps.length === 0) sim.advance(0);
    for (const { line, perform, isPreparation } of steps) {
      this.line = line;
      try {
        if (!isPreparation) sim.advance(0);
        if (!isPreparation && needsBots) sim.startBots(stage.vocabulary);
        needsBots &&= isPreparation === true;
        await perform(stage);
      } catch (thrown) {
        const error = located(thrown, script.source);
        if (error instanceof Unmet) this.fail(error.message, [...error.details, ...stage.waiting]);
        else
          return error instanceof ContentError ? this.fail(error.problem, [], error.line) : this.fail(messageOf(error));
      }
    }
  }
}
