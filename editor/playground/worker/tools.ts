// Test, Find bugs, the emitted JavaScript and the cluster plan.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { emit } from "../../../compiler/emit/emit.js";
import { yamlFrontEnd } from "../../../compiler/front/yaml.js";
import { analyse, type Unit } from "../../../compiler/project.js";
import { interpretClusterConfig } from "../../../files/interpret-cluster-config.js";
import { isScenario } from "../../../files/names.js";
import { readYaml } from "../../../files/yaml.js";
import { clusterConfig } from "../../../runtime/cluster/config.js";
import { optimiseSchematic } from "../../../runtime/cluster/optimise.js";
import { readSchematic } from "../../../runtime/cluster/schematic.js";
import type { Declared } from "../../../runtime/declare/game.js";
import { Explorer } from "../../../sim/scenario/explore/explorer.js";
import { distinctFindings } from "../../../sim/scenario/explore/shrink.js";
import type { Failure } from "../../../sim/scenario/run.js";
import { failingSteps, findingName, scenarioText } from "../../../sim/scenario/write.js";
import { reportPage } from "../../cluster-plan/report.js";
import { documentKindOf } from "../../documents/kinds.js";
import { MemoryDisk } from "../../service/memory-disk.js";
import { playStored } from "../../service/play-stored.js";
import type { Files } from "../embed.js";
import { dataFolderOf } from "./acting.js";

const ROUNDS = 600;
const PLAYERS = 8;

const diskOf = (files: Files): MemoryDisk => new MemoryDisk(new Map(Object.entries(files)));

async function checked(disk: MemoryDisk): Promise<{ units: Unit[]; methods?: readonly Declared[] }> {
  const { methods } = await disk.settingsFor("");
  return { units: analyse(disk.readScripts([""]), { methods }, yamlFrontEnd), methods };
}

export async function test(files: Files): Promise<{ path: string; failures: readonly Failure[] }[]> {
  const results = [];
  for (const path of Object.keys(files).filter(isScenario))
    results.push({ path, failures: (await playStored(diskOf(files), path)).failures });
  return results;
}

export interface Bug {
  readonly source: string;
  readonly text: string;
  /** A scenario that shows it, and a path for that. */
  readonly scenario: string;
  readonly path: string;
}

export interface Search {
  readonly bugs: readonly Bug[];
  readonly rounds: number;
  readonly lines: number;
  readonly reached: number;
}

export async function explore(files: Files): Promise<Search> {
  const disk = diskOf(files);
  const { units, methods } = await checked(disk);
  const broken = units.find(({ reporter }) => reporter.hasErrors);
  if (broken) throw new Error(`Mend the errors in ${broken.source.path} first.`);
  const data = dataFolderOf(files);
  const explorer = new Explorer(units, {
    players: PLAYERS,
    seed: 1,
    methods,
    data: data ? () => disk.openData(disk.resolve("", data)) : undefined,
  });
  for (let round = 0; round < ROUNDS; round++) await explorer.playRound();

  const findings = await distinctFindings(explorer.findings.values(), explorer.roundSettings);
  return {
    bugs: findings.map((finding) => ({
      source: finding.source,
      text: finding.text,
      scenario: scenarioText({ data, seed: finding.seed }, failingSteps(finding)),
      path: `${findingName(finding)}.scenario.yml`,
    })),
    rounds: ROUNDS,
    lines: explorer.coverage.flatMap(({ lines }) => lines).length,
    reached: explorer.coverage.flatMap(({ lines, ran }) => lines.filter((line) => ran.has(line))).length,
  };
}

/** Each line of the module, with the script's line that it came from. */
export async function javascript(files: Files, path: string): Promise<{ text: string; from?: number }[]> {
  const unit = (await checked(diskOf(files))).units.find(({ source }) => source.path === path);
  if (!unit) throw new Error("Open a script to see the JavaScript that it becomes.");
  if (unit.reporter.hasErrors) throw new Error(`Mend the errors in ${path} first.`);
  const { code, map } = emit(unit);
  const lines: { text: string; from?: number }[] = code
    .trimEnd()
    .split("\n")
    .map((text) => ({ text }));
  eachMapping(new TraceMap({ ...map, version: 3 }), ({ generatedLine, originalLine }) => {
    if (originalLine !== null) lines[generatedLine - 1].from ??= originalLine;
  });
  return lines;
}

/** The page of `serc cluster --report`, with MEROptimizer's settings if they are among the files. */
export function clusterPlan(files: Files, path: string): string {
  const settings = Object.entries(files).find((file) => documentKindOf(...file) === "optimizer")?.[1];
  const config = settings === undefined ? clusterConfig() : interpretClusterConfig(readYaml(settings));
  const optimised = optimiseSchematic(readSchematic(files[path], path.replace(/^.*\/|\.json$/gi, "")), config);
  return reportPage(optimised, config);
}
