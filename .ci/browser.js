import { build } from "esbuild";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

async function bundle(folder, contents, label) {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles, metafile } = await build({ stdin, bundle: true, minify: true, write: false, metafile: true });
  const libraries = Object.keys(metafile.inputs).filter((path) =>
    /node_modules\/(?!serc\/|server-scripts\/)/.test(path),
  );
  assert.deepEqual(libraries, []);
  assert.doesNotMatch(outputFiles[0].text, /ParserRules|nearley/);
  console.log(`${label}: ${Math.round(gzipSync(outputFiles[0].contents).length / 1000)} kB minified and gzipped`);
  return outputFiles[0].text;
}

/** `folder` has a main.js that imports serc and compiled scripts, and logs the `expected` lines. */
export async function checkInBrowser(folder, expected) {
  await bundle(folder, 'import * as runtime from "serc/runtime"; globalThis.serc = runtime;', "The runtime");
  writeFileSync(
    join(folder, "bundle.js"),
    await bundle(folder, 'import "./main.js";', "With the simulator and scripts"),
  );
  const page = join(folder, "page.html");
  const logger = "console.log = (line) => document.body.append(`[${encodeURIComponent(line)}]`)";
  writeFileSync(page, `<meta charset="utf-8"><body><script>${logger}</script><script src="bundle.js"></script>`);

  // Chromium refuses to start as root with its sandbox on.
  const flags = [
    "--headless",
    `--user-data-dir=${join(folder, "profile")}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const args = [...flags, "--disable-background-networking", "--dump-dom", pathToFileURL(page).href];
  const { error, stdout } = spawnSync(process.env.CHROMIUM ?? "chromium", args, { encoding: "utf8", timeout: 60_000 });
  if (error?.code === "ENOENT") return console.log("SKIPPED: running the bundle. Install Chromium, or set CHROMIUM.");
  assert.deepEqual(
    [...stdout.matchAll(/\[([^\]$]+)\]/g)].map(([, line]) => decodeURIComponent(line)),
    expected,
  );
  console.log("The bundle runs in Chromium.");
}
