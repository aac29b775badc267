import * as vscode from "vscode";
import { withFiles } from "../playground/embed.js";
import { folderOf, isBelow } from "../service/disk.js";
import { SercClient } from "./client.js";
import { Mirror } from "./mirror.js";
import { showScenarios } from "./scenarios.js";

let client: SercClient | undefined;

/** Opens the playground on a copy of the folder, with the file in hand as its first. */
async function play(mirror: Mirror, extensionUri: vscode.Uri): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const folder = active ? vscode.workspace.getWorkspaceFolder(active) : vscode.workspace.workspaceFolders?.[0];
  const activePath = active ? mirror.pathOf(active) : "";
  const root = folder ? mirror.pathOf(folder.uri).replace(/\/$/, "") : folderOf(activePath);
  const files = [...mirror.asEdited().files]
    .filter(([path]) => isBelow(root, path))
    .sort(([a], [b]) => Number(b === activePath) - Number(a === activePath))
    .map(([path, text]) => [path.slice(root.length + 1), text]);

  const page = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "playground.html"));
  const options = { enableScripts: true, enableForms: true, retainContextWhenHidden: true, localResourceRoots: [] };
  const panel = vscode.window.createWebviewPanel("serc.play", "Play", vscode.ViewColumn.Active, options);
  panel.webview.html = withFiles(new TextDecoder().decode(page), Object.fromEntries(files));
}

export async function activate({ subscriptions, extensionUri }: vscode.ExtensionContext): Promise<void> {
  const mirror = new Mirror();
  await mirror.readAll();
  subscriptions.push(
    mirror,
    showScenarios(mirror),
    vscode.commands.registerCommand("serc.play", () => play(mirror, extensionUri)),
  );
  client = new SercClient(mirror);
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
