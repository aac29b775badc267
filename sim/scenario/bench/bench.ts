// Everything that `serc bench` reports.

import { toModule } from "../../../compiler/modules.js";
import type { Unit } from "../../../compiler/project.js";
import type { CompiledModule, SectionHeader } from "../../../runtime/engine/module.js";
import type { ExploreSettings } from "../explore/explorer.js";
import { Explorer } from "../explore/explorer.js";
import type { Cost } from "./round-cost.js";
import { roundCosts } from "./round-cost.js";
import type { Throughput } from "./throughput.js";
import { findSamples, keyOf, measureSection } from "./throughput.js";

export interface ScriptCost {
  readonly runs: number;
  readonly totalMs: number;
  readonly worstTickMs: number;
  readonly hottestLines: readonly { readonly line: number; readonly share: number }[];
}

/** A section that no round reached has no throughput. */
export interface SectionResult extends Partial<Throughput> {
  readonly name: string;
  readonly source: string;
  readonly trigger: string;
  readonly file: string;
  /** Of its whole file, in one round with bots. */
  readonly inRound: ScriptCost;
}

export interface BenchSettings extends ExploreSettings {
  /** For each section. */
  readonly milliseconds: number;
  /** Checks the sources afresh, since emitting uses them up. */
  analyse(): readonly Unit[];
  readonly built: readonly CompiledModule[];
}

const ROUNDS = 300;
const HOTTEST = 3;

function scriptCost(cost: Cost | undefined, byLine: Cost | undefined): ScriptCost {
  const short = (number = 0): number => Number(number.toPrecision(3));
  const lines = [...(byLine?.lines ?? [])].sort(([, a], [, b]) => b - a);
  const total = lines.reduce((sum, [, ms]) => sum + ms, 0);
  const hottestLines = lines.slice(0, HOTTEST).map(([line, ms]) => ({ line, share: short(ms / total) }));
  return { runs: cost?.runs ?? 0, totalMs: short(cost?.totalMs), worstTickMs: short(cost?.worstTickMs), hottestLines };
}

/** Each function measures one section. */
export async function prepareBench(settings: BenchSettings): Promise<(() => Promise<SectionResult>)[]> {
  const { players, seed, built, methods, budget, data } = settings;
  const explorer = new Explorer(settings.analyse(), settings, built);
  for (let round = 0; round < ROUNDS; round++) await explorer.playRound();

  const compiled = (coverage: boolean): CompiledModule[] =>
    settings.analyse().map((unit) => toModule(unit, { coverage }));
  const plain = {
    methods,
    budget,
    data,
    vocabulary: explorer.roundSettings.vocabulary,
    modules: [...compiled(false), ...built],
  };
  const samples = await findSamples(explorer.paths, plain);
  const costs = roundCosts(plain, players, seed);
  // Timing each line slows a script down, so that is a round of its own.
  const byLine = roundCosts({ ...plain, modules: [...compiled(true), ...built] }, players, seed);

  async function measure(module: CompiledModule, header: SectionHeader): Promise<SectionResult> {
    const { file } = module;
    const { name, line, trigger } = header;
    const sample = samples.get(keyOf(module, header));
    return {
      name,
      source: `${file}:${line}`,
      trigger:
        "event" in trigger ? trigger.event : "name" in trigger ? `${trigger.kind} ${trigger.name}` : trigger.kind,
      ...(sample && (await measureSection(keyOf(module, header), sample, plain, settings.milliseconds))),
      file,
      inRound: scriptCost(costs.get(file), built.includes(module) ? undefined : byLine.get(file)),
    };
  }
  return plain.modules.flatMap((module) =>
    module.sections.filter(({ trigger }) => trigger.kind !== "callback").map((header) => () => measure(module, header)),
  );
}
