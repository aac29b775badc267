// The requests that help with the word under the cursor.
import * as lsp from "vscode-languageserver";
import { paramLabel, usage } from "../../compiler/check/signature.js";
import { cureOf } from "../../compiler/diagnostics/diagnostic.js";
import { isScenario } from "../../files/names.js";
import { standardLibrary } from "../../games/library.js";
import { allTopics, describeParam, type Topic } from "../reference/topics.js";
import { completionsAt } from "../service/completion.js";
import { hoverAt } from "../service/navigation.js";
import { openCall } from "../service/open-call.js";
import { scenarioCompletions, scenarioHover } from "../service/scenario-help.js";
import { rangeIn, toLsp } from "./places.js";
import type { Session } from "./session.js";

export function helpWithTyping(session: Session): void {
  const { connection } = session;
  let topics: Topic[] | undefined;

  connection.onCompletion((place) => {
    const cursor = session.cursorAt(place);
    if (!cursor && !isScenario(place.textDocument.uri)) return null;
    const { items, typed } = cursor ? completionsAt(cursor) : scenarioCompletions(session.lineBefore(place));
    const end = place.position;
    const range = { start: { line: end.line, character: end.character - typed }, end };
    return items.map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
  });

  connection.onHover((place) => {
    const cursor = session.cursorAt(place);
    const lineEnd = { ...place, position: { line: place.position.line, character: lsp.uinteger.MAX_VALUE } };
    topics ??= allTopics(standardLibrary().with(session.host.methods));
    const value = isScenario(place.textDocument.uri)
      ? scenarioHover(session.lineBefore(lineEnd))
      : cursor && hoverAt(cursor.unit, cursor.offset, topics);
    return value ? { contents: { kind: lsp.MarkupKind.Markdown, value } } : null;
  });

  connection.onSignatureHelp((place) => {
    const cursor = session.cursorAt(place);
    const call = cursor && openCall(cursor.line, cursor.unit);
    if (!call) return null;
    const { name, params, style, summary, index } = call;
    const label = usage(name, params, style);
    let from = usage(name, [], style).replace(/\)$|;$/, "").length;
    const parameters = params.map((param): lsp.ParameterInformation => {
      const start = label.indexOf(paramLabel(param), from);
      from = start + paramLabel(param).length;
      return { label: [start, from], documentation: describeParam(param) };
    });
    return {
      signatures: [{ label, documentation: summary, parameters }],
      activeSignature: 0,
      activeParameter: Math.min(index, params.length - 1),
    };
  });

  connection.onCodeAction(({ textDocument: { uri }, range }) => {
    const unit = session.unitOf(uri);
    return (unit?.reporter.diagnostics ?? []).flatMap((diagnostic): lsp.CodeAction[] => {
      const cure = unit && cureOf(diagnostic, unit.source);
      if (!cure || diagnostic.line - 1 > range.end.line || diagnostic.endLine - 1 < range.start.line) return [];
      const edits = cure.edits.map((edit) => ({ range: rangeIn(unit.source, edit), newText: edit.text }));
      const { QuickFix: kind } = lsp.CodeActionKind;
      return [
        {
          title: cure.title,
          kind,
          isPreferred: true,
          diagnostics: [toLsp(diagnostic)],
          edit: { changes: { [uri]: edits } },
        },
      ];
    });
  });
}
