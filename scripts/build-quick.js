// Builds the executable and the bundles that `cli/launch.ts` describes.
import { parse } from "@babel/parser";
import { build, transform } from "esbuild";
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const COMMON = { platform: "node", target: "node20", logLevel: "warning" };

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

/** An ES module as a function that gets `require` and returns the exports. esbuild's CommonJS has a getter for each. */
function asFunction(code) {
  const pairs = (specifiers, key) =>
    specifiers.map((each) => `${each[key]?.name ?? "default"}: ${each.local.name}`).join(", ");
  const textOf = ({ start, end }) => code.slice(start, end);
  const statements = parse(code, { sourceType: "module" }).program.body.map((node) => {
    if (node.type === "ImportDeclaration")
      return `var { ${pairs(node.specifiers, "imported")} } = require(${textOf(node.source)});`;
    if (node.type === "ExportDefaultDeclaration") return `return { default: ${textOf(node.declaration)} };`;
    return node.type === "ExportNamedDeclaration" ? `return { ${pairs(node.specifiers, "exported")} };` : textOf(node);
  });
  // Exported, or the minifier would drop it as unused.
  return `export default (function (require) { "use strict";\n${statements.join("\n").replace(/\bimport\((?="\.)/g, "require(")}\n})`;
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : `${license}, by ${author.name ?? author}`}`;
}

await build({
  ...COMMON,
  entryPoints: ["cli/launch.ts"],
  outfile: "lib/serc.cjs",
  bundle: true,
  format: "cjs",
  external: ["./cli.js"],
});
chmodSync("lib/serc.cjs", 0o755);

// Only ES modules can be split, and only scripts can have a code cache, so each part is converted afterwards.
const { outputFiles, metafile } = await build({
  ...COMMON,
  entryPoints: ["cli/main.ts"],
  outdir: "lib/quick",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  splitting: true,
  format: "esm",
  write: false,
  metafile: true,
  plugins: [
    replacing(/^\.\/commands\/(run|test|bench|cluster|explore|migrate|docs|lsp)\.js$/, ""),
    replacing(/\/(build\/watch|files\/declarations)\.js$/, ""),
    // Commander loads this for subcommands that are programs of their own, and serc has none.
    replacing(/^node:child_process$/, ""),
    // Importing it opens all three standard streams.
    replacing(/^(node:)?process$/, "module.exports = process;"),
  ],
});

mkdirSync("lib/quick");
for (const { path, text } of outputFiles) {
  const { code } = await transform(asFunction(text), { ...COMMON, minify: true, legalComments: "none" });
  // Regular expressions keep their characters, and a file of ASCII alone is read several times as fast.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, code.replace(/^export default/, "").replace(/[\x80-\uffff]/g, escape));
}

const libraries = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
writeFileSync("lib/bundled-licences.txt", [...new Set(libraries)].map(licenceOf).join("\n\n"));

// Only what has run is in a cache, so each command is run on the examples.
for (const args of [["check"], ["build", "-o", "lib/warm-up"]]) {
  const env = { SERC_WRITE_CACHE: "1" };
  execFileSync(process.execPath, ["lib/serc.cjs", ...args, "examples"], {
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
}
rmSync("lib/warm-up", { recursive: true, force: true });
