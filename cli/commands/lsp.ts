import { isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { lifecycleGuard } from "../../editor/server/lifecycle.js";
import { serve } from "../../editor/server/server.js";
import type { Disk } from "../../editor/service/disk.js";
import { findFiles, PathError, readScript, statOf } from "../../files/find.js";
import { isScript } from "../../files/names.js";
import { onDisk } from "../check-file.js";
import { declaredMethods, type SourceOptions } from "../project.js";
import { settingsFor } from "../settings.js";
import { onChanges } from "../watch.js";

const realDisk: Disk = {
  ...onDisk,

  scriptsIn(folder) {
    try {
      return (isAbsolute(folder) ? findFiles([folder], isScript) : []).map((found) => {
        const { path, mtimeMs, size } = { path: resolve(found.path), ...statOf(found.path) };
        return { path, stamp: `${mtimeMs} ${size}`, read: () => ({ ...readScript(found), path }) };
      });
    } catch (error) {
      // A folder that cannot be read only means that fewer names are known.
      if (error instanceof PathError) return [];
      throw error;
    }
  },

  async settingsFor(path) {
    if (!isAbsolute(path)) return {};
    const { server, safeScripts, ignore, declare } = await settingsFor(path);
    return { server, safeScripts, ignore, methods: await declaredMethods({ declare }) };
  },
};

/** The process ends when the editor says so or goes away. */
export async function lsp(options: SourceOptions): Promise<never> {
  const methods = await declaredMethods(options);
  const writer = new StreamMessageWriter(process.stdout);
  process.stdin.on("end", () => process.exit(1));
  serve(createConnection(new StreamMessageReader(process.stdin), writer, lifecycleGuard(writer)), {
    disk: realDisk,
    methods,
    pathOf: (uri) => (uri.startsWith("file:") ? fileURLToPath(uri) : uri),
    uriOf: (path) => (/^\w\w+:/.test(path) ? path : pathToFileURL(path).href),
    // Where the folder cannot be watched, a save still has it read again.
    watch: (roots, onChange) => void onChanges(roots.filter(isAbsolute), onChange).on("error", () => undefined),
  });
  return new Promise(() => undefined);
}
