// Builds lib/: type declarations from tsc, and bundles from esbuild. A few large files load far faster than hundreds.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { buildForTools } from "./build-for-tools.js";
import { playgroundPage } from "./build-playground.js";
import { licencesIn } from "./bundling.js";
import "./generate-parsers.js";

const withTypes = !process.argv.includes("--no-types");
mkdirSync("lib", { recursive: true });
for (const name of readdirSync("lib")) if (withTypes || name !== "types") rmSync(`lib/${name}`, { recursive: true });

/** An ES module has no `require`, so a library's `require("node:fs")` becomes an import. */
const importBuiltins = {
  name: "import-builtins",
  setup(builder) {
    builder.onResolve({ filter: /^[\w:]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `import builtin from "${path}"; module.exports = builtin;`,
    }));
  },
};

const { metafile } = await build({
  entryPoints: {
    index: "compiler/index.ts",
    runtime: "games/index.ts",
    core: "runtime/core.ts",
    parts: "games/parts.ts",
    ...Object.fromEntries(
      ["esbuild", "jest", "rollup", "vite", "webpack"].map((tool) => [tool, `cli/bundlers/${tool}.ts`]),
    ),
    sim: "sim/index.ts",
    "sim-node": "sim/node/index.ts",
    cli: "cli/main.ts",
    register: "cli/register.ts",
    "register-hooks": "cli/register-hooks.ts",
  },
  outdir: "lib",
  chunkNames: "part-[name]-[hash]",
  bundle: true,
  splitting: true,
  // No short command needs these, so they are loaded from node_modules.
  external: [
    "chokidar",
    "cli-progress",
    "diff",
    "vscode-languageserver",
    "vscode-languageserver-textdocument",
    "vscode-languageserver-types",
    "unplugin",
  ],
  plugins: [importBuiltins],
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});

writeFileSync("lib/bundled-licences.txt", licencesIn(metafile));
writeFileSync("lib/playground.html", await playgroundPage());

// A file of its own, so that it runs before the bundle is read.
await build({ entryPoints: ["cli/executable.ts"], outfile: "lib/serc.cjs", format: "cjs", platform: "node" });
chmodSync("lib/serc.cjs", 0o755);

await buildForTools();

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
