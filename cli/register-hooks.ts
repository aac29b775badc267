import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { readDeclarations } from "../sim/node/declarations.js";
import { compileFile, described, IMPORTABLE } from "./bundlers/compile-file.js";

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !IMPORTABLE.test(new URL(url).pathname)) return nextLoad(url, context);
  const path = fileURLToPath(url);
  const methods = await readDeclarations(process.env.SERC_DECLARE ? [process.env.SERC_DECLARE] : []);
  const compiled = compileFile(path, { methods });
  if (!compiled) return nextLoad(url, context);
  if (!compiled.emitted) throw new SyntaxError(described(compiled.errors));

  const { code, map } = compiled.emitted;
  const inlineMap = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  return {
    format: "module",
    shortCircuit: true,
    source: `${code}//# sourceMappingURL=data:application/json;base64,${inlineMap}\n`,
  };
};
