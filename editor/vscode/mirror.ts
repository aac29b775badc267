// A copy in memory of the workspace's scripts. VS Code's own file system is the only one that the web has too.
import * as vscode from "vscode";
import { decodeScript } from "../../files/decode.js";
import { isPassedOver } from "../../files/names.js";
import { LIMITS } from "../../runtime/limits.js";
import { isWorthOpening } from "../playground/embed.js";
import { MemoryDisk } from "../service/memory-disk.js";

/** A workspace with more folders and files than this is not one server's folder. */
const MOST_ENTRIES = 20_000;
const SETTLE_MS = 100;

export class Mirror implements vscode.Disposable {
  readonly disk = new MemoryDisk();
  private readonly uris = new Map<string, vscode.Uri>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onChange = this.changed.event;
  private readonly watcher = vscode.workspace.createFileSystemWatcher("**/*");
  private timer: ReturnType<typeof setTimeout> | undefined;
  private entriesLeft = MOST_ENTRIES;

  constructor() {
    this.watcher.onDidCreate((uri) => this.update(uri));
    this.watcher.onDidChange((uri) => this.update(uri));
    this.watcher.onDidDelete((uri) => this.update(uri));
  }

  /** Through its text, in which a Windows drive always has the same case. */
  pathOf(uri: vscode.Uri | string): string {
    const parsed = vscode.Uri.parse(uri.toString());
    this.uris.set(parsed.path, parsed);
    return parsed.path;
  }

  uriOf(path: string): vscode.Uri {
    return this.uris.get(path) ?? vscode.Uri.file(path);
  }

  async readAll(): Promise<void> {
    await Promise.all((vscode.workspace.workspaceFolders ?? []).map(({ uri }) => this.read(uri)));
  }

  /** With what has been typed and not yet saved. */
  asEdited(): MemoryDisk {
    const files = new Map(this.disk.files);
    for (const document of vscode.workspace.textDocuments) {
      const isOurs =
        vscode.workspace.getWorkspaceFolder(document.uri) ?? document === vscode.window.activeTextEditor?.document;
      if (isOurs && isWorthOpening(document.uri.path)) files.set(this.pathOf(document.uri), document.getText());
    }
    return new MemoryDisk(files);
  }

  private async read(uri: vscode.Uri): Promise<void> {
    const { fs } = vscode.workspace;
    this.entriesLeft--;
    try {
      const { type, size } = await fs.stat(uri);
      if (type === vscode.FileType.Directory) {
        const entries = this.entriesLeft > 0 ? await fs.readDirectory(uri) : [];
        const wanted = entries.filter(
          ([name, kind]) => !isPassedOver(name) && (kind === vscode.FileType.Directory || isWorthOpening(name)),
        );
        await Promise.all(wanted.map(([name]) => this.read(vscode.Uri.joinPath(uri, name))));
      } else if (isWorthOpening(uri.path) && size <= LIMITS.scriptBytes)
        this.disk.files.set(this.pathOf(uri), decodeScript(await fs.readFile(uri)).text);
    } catch {
      // It is gone, or it is no text. Either way, its names are no longer known.
      const gone = this.pathOf(uri);
      for (const path of this.disk.files.keys())
        if (path === gone || path.startsWith(`${gone}/`)) this.disk.files.delete(path);
    }
  }

  private async update(uri: vscode.Uri): Promise<void> {
    if (vscode.workspace.asRelativePath(uri, false).split("/").some(isPassedOver)) return;
    await this.read(uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), SETTLE_MS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.watcher.dispose();
    this.changed.dispose();
  }
}
