import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { atPath } from "../../files/find.js";
import { replaceFile } from "../../files/write.js";
import type { Finding } from "../../sim/scenario/explore/round.js";
import { failingSteps, findingName, scenarioText } from "../../sim/scenario/write.js";
import { safe } from "../output/terminal.js";

/** The command line's paths and options, which the scenario must repeat. */
export interface Origin {
  readonly paths: readonly string[];
  readonly declare?: readonly string[];
  readonly data?: string;
  readonly budget?: number;
}

/** The first line holds a digest of the rest, which tells whether anybody has edited the file. */
function withHeading(body: string): string {
  const digest = createHash("sha256").update(body).digest("hex").slice(0, 8);
  return `# Written by serc explore (${digest}). It fails until this is mended:\n${body}`;
}

function isUntouched(written: string): boolean {
  const text = written.replaceAll("\r\n", "\n");
  return text === withHeading(text.slice(text.indexOf("\n") + 1));
}

/** Returns the file's path. One that somebody has edited, or that this search has just written, is left alone. */
export function writeFinding(
  finding: Finding,
  { paths, declare, data, budget }: Origin,
  folder: string,
  written: readonly string[],
): string {
  const name = findingName(finding);
  const isFree = (path: string): boolean =>
    !written.includes(path) && (!existsSync(path) || isUntouched(readFileSync(path, "utf8")));
  let path = join(folder, `${name}.scenario.yml`);
  for (let count = 2; !isFree(path); count++) path = join(folder, `${name}-${count}.scenario.yml`);
  const way = (target: string): string => relative(folder, target).replaceAll("\\", "/") || ".";
  const keys = {
    scripts: paths.map(way),
    declare: declare?.map(way),
    data: data && way(data),
    budget,
    seed: finding.seed,
  };
  atPath("write", folder, () => mkdirSync(folder, { recursive: true }));
  replaceFile(
    path,
    withHeading(`# ${safe(finding.source)}: ${safe(finding.text)}\n${scenarioText(keys, failingSteps(finding))}`),
    isUntouched,
  );
  return path;
}
