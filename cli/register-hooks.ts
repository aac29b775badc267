import type { LoadHook } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { emit } from "../compiler/emit/emit.js";
import { yamlFrontEnd } from "../compiler/front/yaml.js";
import { analyse } from "../compiler/project.js";
import { readScript } from "../files/find.js";
import { readDeclarations } from "../sim/node/declarations.js";

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !/\.(ser|ya?ml)$/i.test(new URL(url).pathname)) return nextLoad(url, context);
  const path = fileURLToPath(url);
  const methods = await readDeclarations(process.env.SERC_DECLARE ? [process.env.SERC_DECLARE] : []);
  const [unit] = analyse([readScript({ path, file: basename(path), isNamed: false })], { methods }, yamlFrontEnd);
  // YAML in none of the languages may be another loader's.
  if (!unit) return nextLoad(url, context);
  const errors = unit.reporter.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0)
    throw new SyntaxError(errors.map(({ line, column, message }) => `${path}:${line}:${column} ${message}`).join("\n"));
  const { code, map } = emit(unit);
  const inlineMap = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  return {
    format: "module",
    shortCircuit: true,
    source: `${code}//# sourceMappingURL=data:application/json;base64,${inlineMap}\n`,
  };
};
