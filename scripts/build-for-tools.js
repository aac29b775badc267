// The same sources in the two further forms that other tools need. Node itself uses neither.
import { build } from "esbuild";
import { readdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { FOR_BROWSERS } from "./bundling.js";

const PUBLIC = {
  index: "compiler/index.ts",
  core: "runtime/core.ts",
  parts: "games/parts.ts",
  runtime: "games/index.ts",
  sim: "sim/index.ts",
};
const slashed = (path) => path.replaceAll("\\", "/");
const isPlain = (path) => /^(runtime|games|sim(?!\/(node|scenario)\/))\/.*\.[jt]s$/.test(path);

/** The compiler must share its classes with the runtime, so it imports those files and does not copy them. */
function sharingWith(outfile) {
  function onResolve({ path, resolveDir }) {
    const source = slashed(relative(".", resolve(resolveDir, path)));
    return isPlain(source)
      ? { path: slashed(relative(dirname(outfile), `lib/modules/${source}`)), external: true }
      : undefined;
  }
  return { name: "share", setup: (builder) => builder.onResolve({ filter: /^\./ }, onResolve) };
}

/** For bundlers: one file for each source, so that they can leave out what is not used. */
async function buildModules() {
  const sources = ["runtime", "games", "sim"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => slashed(`${folder}/${name}`)),
  );
  await build({
    entryPoints: sources.filter(isPlain),
    outbase: ".",
    outdir: "lib/modules",
    format: "esm",
    target: "es2022",
  });
  const bundle = (entry, outfile, options) =>
    build({ ...options, entryPoints: [entry], outfile, format: "esm", plugins: [sharingWith(outfile)] });
  await bundle(PUBLIC.index, "lib/modules/compiler/index.js", FOR_BROWSERS);
  await bundle("sim/node/index.ts", "lib/modules/node/index.js", {
    bundle: true,
    platform: "node",
    packages: "external",
  });
}

/** For Jest in a CommonJS project, which cannot require an ES module. */
async function buildCommonJs() {
  const contents = Object.entries(PUBLIC)
    .map(([name, path]) => `export * as ${name} from "./${path}";`)
    .join("\n");
  await build({
    stdin: { contents, resolveDir: "." },
    outfile: "lib/commonjs/all.cjs",
    bundle: true,
    platform: "node",
    minifyWhitespace: true,
  });
  for (const name of Object.keys(PUBLIC))
    writeFileSync(`lib/commonjs/${name}.cjs`, `module.exports = require("./all.cjs").${name};\n`);
}

export const buildForTools = () => Promise.all([buildModules(), buildCommonJs()]);
