import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import type { ServerName } from "../../files/servers.js";
import type { Declared, Game } from "../../runtime/declare/game.js";
import { asConstant, compileFile, described, IMPORTABLE } from "./compile-file.js";

/** As for `compile`. */
export interface PluginOptions {
  readonly game?: Game;
  readonly methods?: readonly Declared[];
  readonly server?: ServerName;
  readonly safeScripts?: boolean;
  readonly ignore?: readonly string[];
}

/** Each runtime that loads the script adds itself to `replacers`, and is handed every later version. */
const HOT_REPLACEMENT = `export default script;
if (import.meta.hot) {
  script.replacers = import.meta.hot.data.replacers ??= new Set();
  import.meta.hot.accept((next) => next && script.replacers.forEach((replace) => replace(next.default)));
}
`;

/** A bundler counts columns from 0. */
function placed(diagnostics: readonly Diagnostic[]): {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
} {
  const [{ file, line, column }] = diagnostics;
  return { message: described(diagnostics), id: file, loc: { file, line, column: column - 1 } };
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}) => {
  let isServing = false;
  return {
    name: "serc",
    enforce: "pre",
    loadInclude: (id) => IMPORTABLE.test(id) && !id.startsWith("\0"),
    load(id) {
      this.addWatchFile(id);
      const compiled = compileFile(id, options);
      if (!compiled) return undefined;
      const { emitted, errors, warnings } = compiled;
      for (const warning of warnings) this.warn(placed([warning]));
      if (!emitted) {
        this.error(placed(errors));
        // Some bundlers note the error and go on, and must not then read the script as JavaScript.
        return "export default undefined;";
      }
      return {
        code: isServing ? asConstant(emitted) + HOT_REPLACEMENT : emitted.code,
        map: { ...emitted.map, sources: [id] },
      };
    },
    esbuild: { loader: "js", onLoadFilter: /\.(ser|ya?ml)$/ },
    vite: {
      configResolved({ command }) {
        isServing = command === "serve";
      },
    },
  };
});
