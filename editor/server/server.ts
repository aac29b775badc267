// The language server, for any connection.
import * as lsp from "vscode-languageserver";
import { VERSION } from "../../files/version.js";
import { COLOURS } from "../service/colours.js";
import { Session, type ServerHost } from "./session.js";
import { helpWithStructure } from "./structure.js";
import { helpWithTyping } from "./typing.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["$", "@", "*", "&", "{", ".", ":"] },
  signatureHelpProvider: { triggerCharacters: [" ", "(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: { tokenTypes: [...COLOURS], tokenModifiers: [] }, full: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

/** The connection should have been made with `lifecycleGuard`. */
export function serve(connection: lsp.Connection, host: ServerHost): void {
  const session = new Session(connection, host);
  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    session.start(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    return { capabilities: CAPABILITIES, serverInfo: { name: "serc", version: VERSION } };
  });
  helpWithTyping(session);
  helpWithStructure(session);
  connection.listen();
}
