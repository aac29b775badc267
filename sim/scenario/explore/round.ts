import { Source } from "../../../files/source.js";
import { fromData } from "../../../files/yaml.js";
import type { CompiledModule } from "../../../runtime/engine/module.js";
import type { Vocabulary } from "../../bots/typing.js";
import type { DataFolder } from "../../data-folder.js";
import type { SimOptions } from "../../options.js";
import { createSim, Sim } from "../../sim.js";
import type { TraceRecord } from "../../trace.js";
import { ScenarioDraft } from "../draft.js";
import { Stage } from "../stage.js";
import { readSteps } from "../steps.js";

/** A step as it is written in a scenario. */
export type StepData = Readonly<Record<string, unknown>>;

/** Steps that belong together, such as giving an item and using it. */
export type Move = readonly StepData[];

/** An error or a warning, with the steps that lead to it under a seed. */
export interface Finding {
  readonly kind: "error" | "warning";
  readonly source: string;
  readonly text: string;
  readonly seed: number;
  readonly steps: readonly StepData[];
}

export interface RoundSettings extends Pick<SimOptions, "methods" | "budget"> {
  readonly modules: readonly CompiledModule[];
  readonly vocabulary: Vocabulary;
  /** Makes a fresh copy of the data folder. */
  data?(): DataFolder;
}

/** One round, played through the same steps as a scenario, so that a scenario can repeat it. */
export class PlayedRound {
  readonly sim: Sim;
  /** The first at each line. An error takes the place of a warning. */
  readonly findings = new Map<string, Finding>();
  private readonly steps: StepData[] = [];
  private readonly stage: Stage;
  private readonly script = new ScenarioDraft(new Source("", ""));

  constructor(
    readonly seed: number,
    { modules, vocabulary, data, ...options }: RoundSettings,
    onRecord?: (record: TraceRecord) => void,
  ) {
    this.sim = createSim({
      ...options,
      seed,
      data: data?.(),
      onRecord: (record) => {
        this.note(record);
        onRecord?.(record);
      },
    });
    this.stage = new Stage(this.sim, new Map(), vocabulary);
    this.sim.load(modules);
  }

  /** False once a draw has been forced to what it could never be. Nothing after that says anything of the scripts. */
  get isPossible(): boolean {
    return this.sim.runtime.env.dice.impossible === 0;
  }

  /** False if the step cannot be taken by now, as when its player has been kicked. A scenario would end there. */
  async perform(step: StepData): Promise<boolean> {
    this.sim.advance(0);
    this.steps.push(step);
    try {
      for (const { perform } of readSteps(fromData(step), this.script)) await perform(this.stage);
      return true;
    } catch {
      this.steps.pop();
      return false;
    }
  }

  private note({ kind, source, text = "" }: TraceRecord): void {
    if ((kind !== "error" && kind !== "warning") || !this.isPossible) return;
    const known = this.findings.get(source);
    if (!known || (known.kind === "warning" && kind === "error"))
      this.findings.set(source, {
        kind: kind as Finding["kind"],
        source,
        text,
        seed: this.seed,
        steps: [...this.steps],
      });
  }
}
