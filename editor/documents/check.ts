// Checks a scenario, serc.yml, a map, a schematic or MEROptimizer's settings.
import { IGNORABLE_CODES } from "../../compiler/diagnostics/catalogue.js";
import { badValue } from "../../compiler/diagnostics/files.js";
import { Reporter } from "../../compiler/diagnostics/reporter.js";
import { badYaml } from "../../compiler/diagnostics/syntax.js";
import { interpretClusterConfig } from "../../files/interpret-cluster-config.js";
import { interpretSettings } from "../../files/serc-yml.js";
import type { Source } from "../../files/source.js";
import { readYaml, YamlError } from "../../files/yaml.js";
import { readSchematic, SchematicError } from "../../runtime/cluster/schematic.js";
import type { ScenarioFiles } from "../../sim/scenario/files.js";
import { readScenario } from "../../sim/scenario/scenario.js";
import type { DocumentKind } from "./kinds.js";
import { checkMap } from "./map.js";

export interface Surroundings extends Pick<ScenarioFiles, "resolve" | "whyUnreadable"> {
  /** The names in a folder. None if it is not there. */
  list(folder: string): readonly string[];
}

export interface CheckedDocument {
  readonly source: Source;
  readonly reporter: Reporter;
}

const CHECKS: Record<DocumentKind, (document: CheckedDocument, around: Surroundings) => unknown> = {
  scenario: ({ source }, around) => readScenario(source, around),
  settings: ({ source }) => interpretSettings(readYaml(source.text), IGNORABLE_CODES, String),
  optimizer: ({ source }) => interpretClusterConfig(readYaml(source.text)),
  map: checkMap,
  schematic: checkSchematic,
};

function checkSchematic({ source, reporter }: CheckedDocument): void {
  /** A message names its block by id, and that is where the file has it. */
  function placeOf(message: string, offset: number): { start: number; end: number } {
    const id = /ObjectId (-?\d+)/.exec(message)?.[1];
    const line = /at line (\d+)/.exec(message)?.[1];
    const found = id === undefined ? null : new RegExp(`"ObjectId"\\s*:\\s*${id}(?!\\d)`).exec(source.text);
    const start = found?.index ?? (line ? source.offset(Number(line), 1) : offset);
    return { start, end: start + (found?.[0].length ?? 0) };
  }
  try {
    readSchematic(source.text).warnings.forEach((text, index) => reporter.report(badValue, placeOf(text, index), text));
  } catch (error) {
    if (!(error instanceof SchematicError)) throw error;
    reporter.report(badYaml, placeOf(error.message, 0), error.message);
  }
}

export function checkDocument(
  source: Source,
  kind: DocumentKind,
  around: Surroundings,
  ignore?: readonly string[],
): CheckedDocument {
  const document = { source, reporter: new Reporter(source, undefined, ignore) };
  try {
    CHECKS[kind](document, around);
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    document.reporter.report(badYaml, error.span, error.message, error.hint);
  }
  return document;
}
