// From serc's places and diagnostics to the protocol's.
import * as lsp from "vscode-languageserver";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import type { Source } from "../../files/source.js";
import type { Span } from "../../grammar/tokens.js";

export function rangeIn(source: Source, span: Span): lsp.Range {
  const [start, end] = [source.position(span.start), source.position(span.end)];
  return lsp.Range.create(start.line - 1, start.column - 1, end.line - 1, end.column - 1);
}

export function toLsp({ line, column, endLine, endColumn, severity, code, message }: Diagnostic): lsp.Diagnostic {
  return {
    range: lsp.Range.create(line - 1, column - 1, endLine - 1, endColumn - 1),
    code,
    message,
    source: "serc",
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    tags: code === "earlier-name" ? [lsp.DiagnosticTag.Deprecated] : undefined,
  };
}
