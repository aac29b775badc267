// Writes serc.vsix. It needs the playground from `npm run build`.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { snippets, textMateGrammar } from "../editor/vscode/grammar.js";
import manifest from "../editor/vscode/manifest.json" with { type: "json" };
import { VERSION } from "../files/version.js";
import { standardLibrary } from "../games/library.js";
import { FOR_BROWSERS, licencesIn } from "./bundling.js";

const packagePath = resolve(process.argv[2] ?? "serc.vsix");
const folder = mkdtempSync(join(tmpdir(), "serc-extension-"));
const writeJson = (name: string, data: object): void => writeFileSync(join(folder, name), JSON.stringify(data));

try {
  const { metafile } = await build({
    ...FOR_BROWSERS,
    entryPoints: ["editor/vscode/extension.ts"],
    outdir: folder,
    format: "cjs",
    external: [...FOR_BROWSERS.external, "vscode"],
    minify: true,
    metafile: true,
  });
  writeFileSync(join(folder, "bundled-licences.txt"), licencesIn(metafile));
  writeJson("package.json", { ...manifest, version: VERSION, files: ["*", "schemas/*"] });
  writeJson("grammar.json", textMateGrammar(standardLibrary()));
  writeJson("snippets.json", snippets());
  for (const path of [
    "editor/vscode/language.json",
    "editor/vscode/README.md",
    "lib/playground.html",
    "LICENSE",
    "schemas",
  ])
    cpSync(path, join(folder, path.replace(/.*\//, "")), { recursive: true });
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true });
}
