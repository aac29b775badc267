// Builds the executable and the bundles that `cli/launch.ts` describes.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const COMMON = { bundle: true, format: "cjs", platform: "node", target: "node20", logLevel: "warning" };
const OTHER_COMMANDS = "run|test|bench|cluster|explore|migrate|docs|lsp";

/** Puts other code in place of the imports that match. */
function replacing(filter, contents) {
  const namespace = filter.source;
  return {
    name: namespace,
    setup(builder) {
      builder.onResolve({ filter }, () => ({ path: "replaced", namespace }));
      builder.onLoad({ filter: /./, namespace }, () => ({ contents, resolveDir: "." }));
    },
  };
}

async function bundle(command) {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ["cli/main.ts"],
    outfile: `lib/quick-${command}.cjs`,
    banner: { js: '(function (require, __filename) { "use strict";' },
    footer: { js: "})" },
    minifyWhitespace: true,
    legalComments: "none",
    metafile: true,
    plugins: [
      replacing(new RegExp(`^\\./commands/(${OTHER_COMMANDS}|${command === "check" ? "build" : "check"})\\.js$`), ""),
      replacing(/\/(build\/watch|files\/declarations)\.js$/, ""),
      // Commander loads this for subcommands that are programs of their own, and serc has none.
      replacing(/^node:child_process$/, ""),
      // Babel's builders check each node, which the tests have done. Its modules must still load in the same order.
      replacing(
        /^\.\.\/\.\.\/validators\/validate\.js$/,
        'require("@babel/types/lib/definitions/index.js"); exports.validateInternal = () => {};',
      ),
    ],
  });
  return Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : `${license}, by ${author.name ?? author}`}`;
}

await build({ ...COMMON, entryPoints: ["cli/launch.ts"], outfile: "lib/serc.cjs", external: ["./cli.js"] });
chmodSync("lib/serc.cjs", 0o755);

const libraries = new Set([...(await bundle("check")), ...(await bundle("build"))]);
writeFileSync("lib/bundled-licences.txt", [...libraries].map(licenceOf).join("\n\n"));

// Only what has run is in a cache, so each command is run on the examples.
for (const args of [["check"], ["build", "-o", "lib/warm-up"]]) {
  const env = { SERC_WRITE_CACHE: "1" };
  spawnSync(process.execPath, ["lib/serc.cjs", ...args, "examples"], { env, stdio: ["ignore", "ignore", "inherit"] });
}
rmSync("lib/warm-up", { recursive: true, force: true });
