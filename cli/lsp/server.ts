import { TextDocument } from "vscode-languageserver-textdocument";
import * as lsp from "vscode-languageserver/node";
import { paramLabel, usage } from "../../compiler/check/signature.js";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { cureOf } from "../../compiler/diagnostics/diagnostic.js";
import type { Located } from "../../compiler/lint/folder.js";
import type { CheckedDocument } from "../../editor/documents/check.js";
import { checkDocument } from "../../editor/documents/check.js";
import { documentKindOf } from "../../editor/documents/kinds.js";
import { Source } from "../../files/source.js";
import { standardLibrary } from "../../games/library.js";
import type { Method } from "../../runtime/declare/method.js";
import { messageOf } from "../../runtime/errors.js";
import { onDisk } from "../check-file.js";
import { allTopics, describeParam, type Topic } from "../reference/topics.js";
import { VERSION } from "../version.js";
import { completionsAt, type Cursor } from "./completion.js";
import { definitionAt, hoverAt } from "./navigation.js";
import { openCall } from "./open-call.js";
import { pathOf, uriOf, Workspace } from "./workspace.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["$", "@", "*", "&", "{", ".", ":"] },
  signatureHelpProvider: { triggerCharacters: [" ", "(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

function rangeOf({ line, column, endLine, endColumn }: Diagnostic): lsp.Range {
  return lsp.Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
}

function toLsp(diagnostic: Diagnostic): lsp.Diagnostic {
  const { severity, code, message } = diagnostic;
  const { Error, Warning } = lsp.DiagnosticSeverity;
  const tags = code === "earlier-name" ? [lsp.DiagnosticTag.Deprecated] : undefined;
  return {
    range: rangeOf(diagnostic),
    code,
    message,
    source: "serc",
    severity: severity === "error" ? Error : Warning,
    tags,
  };
}

function locationOf({ unit: { source }, span }: Located): lsp.Location {
  const [start, end] = [source.position(span.start), source.position(span.end)];
  return {
    uri: uriOf(source.path),
    range: lsp.Range.create(start.line - 1, start.column - 1, end.line - 1, end.column - 1),
  };
}

function checkOther(document: TextDocument): CheckedDocument | undefined {
  const source = new Source(pathOf(document.uri), document.getText());
  const kind = documentKindOf(source.path, source.text);
  return kind && checkDocument(source, kind, onDisk);
}

export function serve(connection: lsp.Connection, methods: readonly Method[]): void {
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(methods);
  let topics: Topic[] | undefined;

  function publish(document: TextDocument): void {
    const diagnostics = (workspace.check(document) ?? checkOther(document))?.reporter.diagnostics.map(toLsp) ?? [];
    void connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics });
  }

  /** A handler for a request about a place in a script. */
  function at<Result>(answer: (cursor: Cursor, position: lsp.Position) => Result | undefined) {
    return ({ textDocument: { uri }, position }: lsp.TextDocumentPositionParams): Result | null => {
      const [document, unit] = [documents.get(uri), workspace.unitOf(uri)];
      if (!document || !unit) return null;
      const line = document.getText({ start: { line: position.line, character: 0 }, end: position });
      return (
        answer(
          { unit, line, offset: document.offsetAt(position), neighbours: workspace.neighboursOf(pathOf(uri)) },
          position,
        ) ?? null
      );
    };
  }

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    workspace.roots = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map((uri) =>
      pathOf(uri).replace(/[/\\]$/, ""),
    );
    return { capabilities: CAPABILITIES, serverInfo: { name: "serc", version: VERSION } };
  });

  /** The documents whose settings are being read. Checking them now would show what the settings take back. */
  const unsettled = new Set<string>();

  async function settle(document: TextDocument): Promise<void> {
    unsettled.add(document.uri);
    try {
      await workspace.readSettings(document.uri);
    } catch (error) {
      void connection.sendNotification(lsp.ShowMessageNotification.type, {
        type: lsp.MessageType.Warning,
        message: messageOf(error),
      });
    }
    unsettled.delete(document.uri);
    if (documents.get(document.uri)) publish(document);
  }

  documents.onDidOpen(({ document }) => {
    workspace.refresh(document.uri);
    void settle(document);
  });
  documents.onDidChangeContent(({ document }) => {
    if (unsettled.has(document.uri)) workspace.check(document);
    else publish(document);
  });
  documents.onDidSave(({ document }) => {
    workspace.refresh(document.uri);
    for (const each of documents.all()) void settle(each);
  });
  documents.onDidClose(({ document: { uri } }) => {
    workspace.close(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onCompletion(
    at((cursor, end) => {
      const { items, typed } = completionsAt(cursor);
      const range = { start: { line: end.line, character: end.character - typed }, end };
      return items.map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
    }),
  );

  connection.onHover(
    at(({ unit, offset }) => {
      const value = hoverAt(unit, offset, (topics ??= allTopics(standardLibrary().with(methods))));
      return value === undefined ? undefined : { contents: { kind: lsp.MarkupKind.Markdown, value } };
    }),
  );

  connection.onSignatureHelp(
    at(({ line, unit }) => {
      const call = openCall(line, unit);
      if (!call) return undefined;
      const { name, params, style, summary, index } = call;
      const label = usage(name, params, style);
      let from = usage(name, [], style).replace(/\)$|;$/, "").length;
      const parameters = params.map((param): lsp.ParameterInformation => {
        const start = label.indexOf(paramLabel(param), from);
        return { label: [start, (from = start + paramLabel(param).length)], documentation: describeParam(param) };
      });
      return {
        signatures: [{ label, documentation: summary, parameters }],
        activeSignature: 0,
        activeParameter: Math.min(index, params.length - 1),
      };
    }),
  );

  connection.onDefinition(
    at(({ unit, offset, neighbours }) => {
      const found = definitionAt(unit, offset, neighbours);
      return found && locationOf(found);
    }),
  );

  connection.onCodeAction(({ textDocument: { uri }, range }) => {
    const unit = workspace.unitOf(uri);
    if (!unit) return [];
    return unit.reporter.diagnostics.flatMap((diagnostic): lsp.CodeAction[] => {
      const cure = cureOf(diagnostic, unit.source);
      if (!cure || diagnostic.line - 1 > range.end.line || diagnostic.endLine - 1 < range.start.line) return [];
      const edits = cure.edits.map((span) => ({ range: locationOf({ unit, span }).range, newText: span.text }));
      const { QuickFix } = lsp.CodeActionKind;
      return [
        {
          title: cure.title,
          kind: QuickFix,
          isPreferred: true,
          diagnostics: [toLsp(diagnostic)],
          edit: { changes: { [uri]: edits } },
        },
      ];
    });
  });

  documents.listen(connection);
  connection.listen();
}
