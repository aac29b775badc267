// A Jest transform. Its options are those of `compile`.
import { createHash } from "node:crypto";
import type { SourceMap } from "../../compiler/emit/generate.js";
import type { ProjectOptions } from "../../compiler/project.js";
import { VERSION } from "../../files/version.js";
import { readDeclarations } from "../../sim/node/declarations.js";
import { asConstant, compileFile, described } from "./compile-file.js";

interface Call {
  readonly supportsStaticESM?: boolean;
}

interface Transformer {
  process(text: string, path: string, call: Call): { code: string; map: SourceMap };
  getCacheKey(text: string, path: string, call: Call & { readonly configString?: string }): string;
}

const AS_COMMON_JS = 'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = script;\n';

/** `declare` names files as `--declare` does. Jest's settings can hold no functions, so a game comes that way. */
async function createTransformer({
  declare = [],
  ...options
}: ProjectOptions & { declare?: string[] } = {}): Promise<Transformer> {
  const methods = await readDeclarations(declare);
  const declared = JSON.stringify(methods);
  return {
    process(_, path, { supportsStaticESM }) {
      const compiled = compileFile(path, { ...options, methods });
      if (!compiled) throw new SyntaxError(`${path} holds no UCI action or item, and no ChatGames actions.`);
      const { emitted, errors } = compiled;
      if (!emitted) throw new SyntaxError(described(errors));
      return {
        code: supportsStaticESM ? emitted.code : asConstant(emitted) + AS_COMMON_JS,
        map: { ...emitted.map, sources: [path] },
      };
    },
    getCacheKey: (text, path, { supportsStaticESM, configString }) =>
      createHash("sha256")
        .update(JSON.stringify([VERSION, text, path, supportsStaticESM, configString, declared]))
        .digest("hex"),
  };
}

export default { createTransformer };
