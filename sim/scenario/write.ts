import { stringify } from "yaml";
import type { Finding, StepData } from "./explore/round.js";

const flow = (value: unknown): string =>
  stringify(value, { collectionStyle: "flow", lineWidth: 0, blockQuote: false }).trimEnd();

/** The text of a scenario with these keys and steps. */
export function scenarioText(keys: Readonly<Record<string, unknown>>, steps: readonly StepData[]): string {
  return [
    ...Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${flow(value)}`)),
    steps.length > 0 ? "steps:" : "steps: []",
    ...steps.flatMap((step) => Object.entries(step).map(([key, value]) => `  - ${key}: ${flow(value)}`)),
    "",
  ].join("\n");
}

/** A warning fails no scenario by itself, so its steps end in a `never`. */
export function failingSteps({ kind, source, steps }: Finding): readonly StepData[] {
  return kind === "warning" ? [...steps, { never: { kind, source } }] : steps;
}

export function findingName({ source, kind }: Finding): string {
  return `${source.replace(/\.\w+:/, "-").replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${kind}`;
}
