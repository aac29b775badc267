// Runs a TypeScript file of this project, since Node 20 cannot. The bundle sits where it finds node_modules.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { basename } from "node:path";

const [entry, ...args] = process.argv.slice(2);
const outfile = `node_modules/.cache/serc/${basename(entry, ".ts")}.mjs`;

await build({ entryPoints: [entry], outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
process.exit(spawnSync(process.execPath, ["--expose-gc", outfile, ...args], { stdio: "inherit" }).status ?? 1);
