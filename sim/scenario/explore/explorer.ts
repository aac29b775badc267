import { yamlFrontEnd } from "../../../compiler/front/yaml.js";
import { Folder } from "../../../compiler/lint/folder.js";
import { statementLines, toModule } from "../../../compiler/modules.js";
import { analyse } from "../../../compiler/project.js";
import { readScripts } from "../../../files/find.js";
import { Source } from "../../../files/source.js";
import { fromData } from "../../../files/yaml.js";
import type { Method } from "../../../runtime/declare/method.js";
import type { CompiledModule } from "../../../runtime/engine/module.js";
import { openDataFolder, scratchCopy } from "../../node/data-folder.js";
import { readDeclarations } from "../../node/declarations.js";
import { createSim, type Sim } from "../../sim.js";
import { ScenarioDraft } from "../draft.js";
import type { FileCoverage } from "../run.js";
import { Stage } from "../stage.js";
import { readStep } from "../steps.js";
import { Director, type StepData } from "./director.js";

export interface ExploreSettings {
  readonly paths: readonly string[];
  readonly players: number;
  readonly declare?: readonly string[];
  readonly data?: string;
  readonly budget?: number;
}

/** An error or a soft failure, with the steps that lead to it under a seed. */
export interface Finding {
  readonly kind: "error" | "warning";
  readonly source: string;
  readonly text: string;
  readonly seed: number;
  readonly steps: readonly StepData[];
}

export const keyOf = ({ kind, source }: Pick<Finding, "kind" | "source">): string => `${source} ${kind}`;

/** Shrinking one finding stops after this many replays, with what it has reached. */
const MOST_REPLAYS = 400;

/** One round, played through the same steps as a scenario, so that a scenario can repeat it. */
class Round {
  readonly sim: Sim;
  readonly findings = new Map<string, Finding>();
  private readonly steps: StepData[] = [];
  private readonly stage: Stage;
  private readonly script = new ScenarioDraft(new Source("", ""));

  constructor(
    seed: number,
    modules: readonly CompiledModule[],
    methods: readonly Method[],
    { data, budget }: ExploreSettings,
  ) {
    this.sim = createSim({
      seed,
      budget,
      methods,
      data: data === undefined ? undefined : scratchCopy(openDataFolder(data)),
      onRecord: ({ kind, source, text = "" }) => {
        if ((kind !== "error" && kind !== "warning") || this.findings.has(keyOf({ kind, source }))) return;
        this.findings.set(keyOf({ kind, source }), { kind, source, text, seed, steps: [...this.steps] });
      },
    });
    this.stage = new Stage(this.sim, new Map());
    this.sim.load(modules);
    this.sim.advance(0);
  }

  /** False if the step is impossible by now, as when its player has been kicked. A scenario would end there. */
  async perform(step: StepData): Promise<boolean> {
    this.steps.push(step);
    try {
      await readStep(fromData(step), this.script).perform(this.stage);
      return true;
    } catch {
      this.steps.pop();
      return false;
    }
  }
}

export class Explorer {
  private constructor(
    private readonly settings: ExploreSettings,
    private readonly methods: readonly Method[],
    private readonly modules: readonly CompiledModule[],
    private readonly called: ReadonlySet<string>,
    readonly coverage: readonly (FileCoverage & { readonly ran: Set<number> })[],
  ) {}

  /** The scripts must have no errors. */
  static async open(settings: ExploreSettings): Promise<Explorer> {
    const methods = await readDeclarations(settings.declare ?? []);
    const units = analyse(readScripts(settings.paths), { methods }, yamlFrontEnd);
    const called = new Set([...new Folder(units).calledSections()].map(({ name }) => name));
    const coverage = units.map((unit) => ({
      path: unit.source.path,
      lines: statementLines(unit),
      ran: new Set<number>(),
    }));
    return new Explorer(
      settings,
      methods,
      units.map((unit) => toModule(unit, { coverage: true })),
      called,
      coverage,
    );
  }

  private begin(seed: number): Round {
    return new Round(seed, this.modules, this.methods, this.settings);
  }

  async playRound(seed: number): Promise<Finding[]> {
    const round = this.begin(seed);
    for (const step of new Director(round.sim, seed ^ 0x5eed, this.called).round(this.settings.players))
      await round.perform(step);
    this.modules.forEach(({ file }, index) =>
      round.sim.runtime.coverage.get(file)?.forEach((line) => this.coverage[index].ran.add(line)),
    );
    return [...round.findings.values()];
  }

  /** The finding again, with only those of the steps that were possible and came before it. */
  private async replay(finding: Finding, steps: readonly StepData[]): Promise<Finding | undefined> {
    const round = this.begin(finding.seed);
    for (const step of steps) if (!round.findings.has(keyOf(finding))) await round.perform(step);
    return round.findings.get(keyOf(finding));
  }

  /** Leaves out ever smaller runs of steps, for as long as the same line still fails. */
  async shrink(finding: Finding): Promise<Finding> {
    let best = finding;
    let replays = 0;
    for (
      let size = Math.ceil(best.steps.length / 2), before = Infinity;
      size >= 1 && (size > 1 || best.steps.length < before);
      size = Math.ceil(size / 2)
    ) {
      if (size === 1) before = best.steps.length;
      for (
        let end = best.steps.length;
        end > 0 && replays < MOST_REPLAYS;
        end = Math.min(end - size, best.steps.length)
      ) {
        replays++;
        best = (await this.replay(best, best.steps.toSpliced(Math.max(0, end - size), Math.min(size, end)))) ?? best;
      }
    }
    return best;
  }
}
