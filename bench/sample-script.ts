// The compiler's input: every SER script of the examples and the workloads, in turn.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { WORKLOADS } from "./workloads/index.js";

function variedScripts(): string[] {
  const paths = readdirSync("examples", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ser"));
  const examples = paths.sort().map((path) => readFileSync(join("examples", path), "utf8"));
  // One workload has fifty scripts that are nearly the same.
  const files = WORKLOADS.flatMap((workload) => Object.entries(workload.files).slice(0, 2));
  return [...examples, ...files.filter(([name]) => name.endsWith(".ser")).map(([, source]) => `${source}\n`)];
}

/** Scripts of at least this many lines together. Each can stand beside the others, in one file or in many. */
export function sampleScripts(lines: number): string[] {
  const sources = variedScripts();
  const scripts: string[] = [];
  for (let total = 0; total < lines;) {
    const number = scripts.length;
    const source = sources[number % sources.length]
      .replace(/(!-- CustomCommand \w+)/g, `$1${number}`)
      // A script's globals are its own, or they would clash with another's locals.
      .replace(/(?<![\w>])[$*&][a-z]\w*/g, (name, _, whole: string) =>
        whole.includes(`global ${name} `) ? name + number : name,
      );
    scripts.push(source.includes("!--") ? source : `!-- OnCustomTrigger job${number}\n${source}`);
    total += scripts[number].trim().split("\n").length;
  }
  return scripts;
}

export function longScript(lines: number): string {
  return sampleScripts(lines).join("");
}
