// The requests about a file's names and layout.
import * as lsp from "vscode-languageserver";
import type { Located } from "../../compiler/lint/folder.js";
import type { Unit } from "../../compiler/project.js";
import { COLOURS, coloursOf } from "../service/colours.js";
import { format } from "../service/format.js";
import { definitionAt } from "../service/navigation.js";
import { partsOf } from "../service/outline.js";
import { renameAt, RenameError, usesAt } from "../service/uses.js";
import { rangeIn } from "./places.js";
import type { Session } from "./session.js";

function outlineOf(unit: Unit): lsp.DocumentSymbol[] {
  const symbols: lsp.DocumentSymbol[] = [];
  for (const part of partsOf(unit).filter(({ kind }) => kind !== "block")) {
    const range = rangeIn(unit.source, part);
    const kind = part.kind === "section" ? lsp.SymbolKind.Event : lsp.SymbolKind.Function;
    const parent = symbols.at(-1);
    const siblings = part.kind === "function" && parent?.kind === lsp.SymbolKind.Event ? parent.children : symbols;
    siblings?.push({
      name: part.name,
      kind,
      range,
      selectionRange: { start: range.start, end: range.start },
      children: [],
    });
  }
  return symbols;
}

function semanticTokensOf({ source }: Unit): lsp.SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const { start, end, colour } of coloursOf(source.text)) {
    const { line, column } = source.position(start);
    builder.push(line - 1, column - 1, end - start, COLOURS.indexOf(colour), 0);
  }
  return builder.build();
}

export function helpWithStructure(session: Session): void {
  const { connection, host } = session;
  const locationOf = ({ unit: { source }, span }: Located): lsp.Location => ({
    uri: host.uriOf(source.path),
    range: rangeIn(source, span),
  });

  function ofSer<Result>(answer: (unit: Unit) => Result) {
    return ({ textDocument }: { textDocument: lsp.TextDocumentIdentifier }): Result | null => {
      const unit = session.unitOf(textDocument.uri);
      return unit?.program?.language === "ser" ? answer(unit) : null;
    };
  }

  connection.onDefinition((place) => {
    const cursor = session.cursorAt(place);
    const found = cursor && definitionAt(cursor.unit, cursor.offset, cursor.neighbours);
    return found ? locationOf(found) : null;
  });

  connection.onReferences((place) => {
    const cursor = session.cursorAt(place);
    return cursor ? usesAt(cursor.unit, cursor.offset, cursor.neighbours).map(locationOf) : null;
  });

  connection.onRenameRequest((request) => {
    const cursor = session.cursorAt(request);
    if (!cursor) return null;
    try {
      const changes: Record<string, lsp.TextEdit[]> = {};
      for (const [unit, edit] of renameAt(cursor.unit, cursor.offset, request.newName, cursor.neighbours)) {
        const { uri, range } = locationOf({ unit, span: edit });
        (changes[uri] ??= []).push({ range, newText: edit.text });
      }
      return { changes };
    } catch (error) {
      if (!(error instanceof RenameError)) throw error;
      return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
    }
  });

  connection.onDocumentSymbol(({ textDocument }) => {
    const unit = session.unitOf(textDocument.uri);
    return unit ? outlineOf(unit) : null;
  });

  connection.onFoldingRanges(
    ofSer((unit) =>
      partsOf(unit)
        .map((part) => rangeIn(unit.source, part))
        .map(({ start, end }) => ({ startLine: start.line, endLine: end.line }))
        .filter(({ startLine, endLine }) => endLine > startLine),
    ),
  );

  connection.languages.semanticTokens.on((request) => ofSer(semanticTokensOf)(request) ?? { data: [] });

  connection.onDocumentFormatting(
    ofSer(({ source }) => {
      const newText = format(source.text);
      return newText === source.text
        ? []
        : [{ range: rangeIn(source, { start: 0, end: source.text.length }), newText }];
    }),
  );
}
