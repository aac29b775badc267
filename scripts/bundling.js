import { readdirSync, readFileSync } from "node:fs";

/** The esbuild options of every bundle for a browser. Babel reads its feature flags from `process`. */
export const FOR_BROWSERS = {
  bundle: true,
  platform: "browser",
  target: "es2022",
  define: { "process.env.BABEL_TYPES_8_BREAKING": "false", "process.env.BABEL_8_BREAKING": "false" },
  // source-map only asks for it where there is no URL class.
  external: ["url"],
  logLevel: "warning",
};

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : `${license}, by ${author.name ?? author}`}`;
}

/** The licences of the libraries in these bundles. */
export function licencesIn(...metafiles) {
  const paths = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((path) => path.startsWith("node_modules/"));
  const libraries = paths.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(libraries)].map(licenceOf).join("\n\n");
}
