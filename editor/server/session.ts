// Keeps the workspace in step with the editor and the disk, and publishes diagnostics.
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Unit } from "../../compiler/project.js";
import type { Declared } from "../../runtime/declare/game.js";
import { messageOf } from "../../runtime/errors.js";
import type { Cursor } from "../service/completion.js";
import type { Disk } from "../service/disk.js";
import { Workspace } from "../service/workspace.js";
import { toLsp } from "./places.js";

/** Where the server runs: in `serc lsp`, or inside the VS Code extension. */
export interface ServerHost {
  readonly disk: Disk;
  readonly methods: readonly Declared[];
  pathOf(uri: string): string;
  uriOf(path: string): string;
  /** Calls back whenever files below these folders have changed. */
  watch(roots: readonly string[], onChange: () => void): void;
}

export class Session {
  readonly documents = new lsp.TextDocuments(TextDocument);
  readonly workspace: Workspace;
  /** The documents whose settings are being read. Checking them now would show what the settings take back. */
  private readonly unsettled = new Set<string>();

  constructor(
    readonly connection: lsp.Connection,
    readonly host: ServerHost,
  ) {
    this.workspace = new Workspace(host.disk, host.methods);
    const { documents } = this;
    documents.onDidOpen(({ document }) => void this.settle(document));
    documents.onDidChangeContent(({ document }) => this.check(document));
    documents.onDidSave(() => this.recheck());
    connection.onDidChangeWatchedFiles(() => this.recheck());
    documents.onDidClose(({ document: { uri } }) => {
      this.workspace.close(host.pathOf(uri));
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.listen(connection);
  }

  start(rootUris: readonly string[]): void {
    this.workspace.roots = rootUris.map((uri) => this.host.pathOf(uri).replace(/[/\\]$/, ""));
    this.host.watch(this.workspace.roots, () => this.recheck());
  }

  unitOf(uri: string): Unit | undefined {
    return this.workspace.unitOf(this.host.pathOf(uri));
  }

  /** The text of a line up to a position. */
  lineBefore({ textDocument, position }: lsp.TextDocumentPositionParams): string {
    return this.documents.get(textDocument.uri)?.getText({ start: { ...position, character: 0 }, end: position }) ?? "";
  }

  cursorAt(place: lsp.TextDocumentPositionParams): Cursor | undefined {
    const { uri } = place.textDocument;
    const [document, unit] = [this.documents.get(uri), this.unitOf(uri)];
    if (!document || !unit) return undefined;
    const neighbours = this.workspace.neighboursOf(unit.source.path);
    return { unit, neighbours, line: this.lineBefore(place), offset: document.offsetAt(place.position) };
  }

  private check(document: TextDocument): void {
    const { uri, version, languageId } = document;
    const checked = this.workspace.check(this.host.pathOf(uri), document.getText(), languageId === "ser");
    if (this.unsettled.has(uri)) return;
    void this.connection.sendDiagnostics({ uri, version, diagnostics: checked?.reporter.diagnostics.map(toLsp) ?? [] });
  }

  private recheck(): void {
    for (const document of this.documents.all()) void this.settle(document);
  }

  private async settle(document: TextDocument): Promise<void> {
    const path = this.host.pathOf(document.uri);
    this.unsettled.add(document.uri);
    this.workspace.refresh(path);
    try {
      await this.workspace.readSettings(path);
    } catch (error) {
      const warning = { type: lsp.MessageType.Warning, message: messageOf(error) } as const;
      void this.connection.sendNotification(lsp.ShowMessageNotification.type, warning);
    }
    this.unsettled.delete(document.uri);
    if (this.documents.get(document.uri)) this.check(document);
  }
}
