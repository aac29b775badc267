const { transformSync } = require("esbuild");
const { pathToFileURL } = require("node:url");

module.exports = {
  process: (source, file) =>
    transformSync(source, {
      loader: file.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
      sourcemap: true,
      sourcefile: file,
    }),
};
