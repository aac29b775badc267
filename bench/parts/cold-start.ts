import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Figure } from "../figure.js";
import { race } from "../measure.js";
import { sampleScripts } from "../sample-script.js";

/** Whole processes with an empty environment. Each build goes to a new folder, so it writes every file. */
export function coldStart(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "serc-bench-"));
  const scripts = join(folder, "scripts");
  const node = (...args: string[]): unknown => execFileSync(process.execPath, args, { env: {}, stdio: "pipe" });
  let builds = 0;
  try {
    mkdirSync(scripts);
    sampleScripts(1000).forEach((source, number) => writeFileSync(join(scripts, `pack${number}.ser`), source));
    const { bare, check, build } = race(
      {
        bare: () => node("-e", "0"),
        check: () => node("lib/serc.cjs", "check", scripts),
        build: () => node("lib/serc.cjs", "build", scripts, "-o", join(folder, `dist${builds++}`)),
      },
      250,
      11,
    );
    return [
      { what: "node -e 0", value: bare, unit: "ms" },
      { what: "serc check on 1,000 lines in many files, against that", value: check / bare, unit: "times", atMost: 8 },
      { what: "serc build on them, against that", value: build / bare, unit: "times", atMost: 13 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
