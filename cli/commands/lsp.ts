import { createConnection } from "vscode-languageserver/node";
import { serve } from "../lsp/server.js";
import { declaredMethods, type SourceOptions } from "../project.js";

/** The connection ends the process when the editor says so or goes away. */
export async function lsp(options: SourceOptions): Promise<never> {
  serve(createConnection(process.stdin, process.stdout), await declaredMethods(options));
  return new Promise(() => undefined);
}
