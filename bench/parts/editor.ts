import { spawn } from "node:child_process";
import { createMessageConnection, type PublishDiagnosticsParams } from "vscode-languageserver-protocol/node";
import type { Figure } from "../figure.js";
import { median, requireSame } from "../measure.js";
import { longScript, sampleScripts } from "../sample-script.js";

const EDITS = 60;

/** From sending an edit to a real `serc lsp` process until its diagnostics arrive. Every other edit is a mistake. */
export async function editor(): Promise<Figure[]> {
  const server = spawn(process.execPath, ["lib/serc.cjs", "lsp"]);
  const client = createMessageConnection(server.stdout, server.stdin);
  client.listen();
  const uri = "untitled:long.ser";
  const line = longScript(500).split("\n").length - 1;
  const notify = (method: string, params: object): Promise<PublishDiagnosticsParams> =>
    new Promise((resolve) => {
      client.onNotification("textDocument/publishDiagnostics", resolve);
      void client.sendNotification(`textDocument/${method}`, params);
    });
  try {
    await client.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    await notify("didOpen", {
      textDocument: {
        uri,
        languageId: "ser",
        version: 0,
        text: `${longScript(500)}GiveItem @all Coin\n${sampleScripts(1000).slice(sampleScripts(500).length).join("")}`,
      },
    });
    const times: number[] = [];
    for (let version = 1; version <= EDITS; version++) {
      const range = { start: { line, character: 0 }, end: { line, character: 8 } };
      const contentChanges = [{ range, text: version % 2 ? "GiveItim" : "GiveItem" }];
      const start = performance.now();
      const { diagnostics } = await notify("didChange", { textDocument: { uri, version }, contentChanges });
      times.push(performance.now() - start);
      requireSame("Errors", { made: version % 2, found: diagnostics.filter(({ severity }) => severity === 1).length });
    }
    return [
      { what: "The language server's answer to an edit of 1,000 lines", value: median(times), unit: "ms", atMost: 50 },
    ];
  } finally {
    client.dispose();
    server.kill();
  }
}
