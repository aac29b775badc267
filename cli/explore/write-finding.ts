import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stringify } from "yaml";
import { atPath } from "../../files/find.js";
import type { ExploreSettings, Finding } from "../../sim/scenario/explore/explorer.js";
import { replaceFile } from "../build/output-folder.js";
import { safe } from "../output/terminal.js";

const MARK = "# Written by serc explore.";

const flow = (value: unknown): string =>
  stringify(value, { collectionStyle: "flow", lineWidth: 0, blockQuote: false }).trimEnd();

/** A scenario that fails with the finding. A soft failure fails none by itself, so it ends in a `never`. */
function scenarioFor(
  { kind, source, text, seed, steps }: Finding,
  { paths, declare, data, budget }: ExploreSettings,
  folder: string,
): string {
  const way = (path: string): string => relative(folder, path).replaceAll("\\", "/") || ".";
  const head = { scripts: paths.map(way), declare: declare?.map(way), data: data && way(data), budget, seed };
  const all = [...steps, ...(kind === "warning" ? [{ never: { kind, source } }] : [])];
  return [
    `${MARK} It fails until this is mended:`,
    `# ${safe(source)}: ${safe(text)}`,
    ...Object.entries(head).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${flow(value)}`)),
    all.length > 0 ? "steps:" : "steps: []",
    ...all.flatMap((step) => Object.entries(step).map(([key, value]) => `  - ${key}: ${flow(value)}`)),
    "",
  ].join("\n");
}

/** Returns the file's path. One that serc did not write, or that this search has just written, is left alone. */
export function writeFinding(
  finding: Finding,
  settings: ExploreSettings,
  folder: string,
  written: readonly string[],
): string {
  const name = `${finding.source.replace(/\.\w+:/, "-").replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${finding.kind}`;
  const isFree = (path: string): boolean =>
    !written.includes(path) && (!existsSync(path) || readFileSync(path, "utf8").startsWith(MARK));
  let path = join(folder, `${name}.scenario.yml`);
  for (let count = 2; !isFree(path); count++) path = join(folder, `${name}-${count}.scenario.yml`);
  atPath("write", folder, () => mkdirSync(folder, { recursive: true }));
  replaceFile(path, scenarioFor(finding, settings, folder));
  return path;
}
