// Builds lib/: type declarations from tsc, and bundles from esbuild. A few large files load far faster than hundreds.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import "./generate-parsers.js";

const withTypes = !process.argv.includes("--no-types");
mkdirSync("lib", { recursive: true });
for (const name of readdirSync("lib")) if (withTypes || name !== "types") rmSync(`lib/${name}`, { recursive: true });

await build({
  entryPoints: {
    index: "compiler/index.ts",
    runtime: "games/index.ts",
    sim: "sim/index.ts",
    "sim-node": "sim/node/index.ts",
    cli: "cli/main.ts",
    register: "cli/register.ts",
    "register-hooks": "cli/register-hooks.ts",
    "explore-worker": "cli/explore/worker.ts",
  },
  outdir: "lib",
  chunkNames: "part-[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
await import("./build-quick.js");

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
