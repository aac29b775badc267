import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { MOST_DIAGNOSTICS } from "../../compiler/diagnostics/reporter.js";
import type { Unit } from "../../compiler/project.js";
import type { Source } from "../../files/source.js";
import { plural } from "../../runtime/values/show.js";
import { safe, type Stream } from "./terminal.js";

/** The most of a long line that is shown on each side of the mark. */
const CONTEXT = 70;

function excerpt(
  { line, column, endLine, endColumn }: Diagnostic,
  source: Source,
): [text: string, marks: string] | undefined {
  const text = source.line(line);
  if (text.trim() === "") return undefined;
  const from = column - 1;
  const to = Math.min(endLine === line ? endColumn - 1 : text.length, from + CONTEXT);
  const shown = (part: string): string => safe(part.replaceAll("\t", "  "));
  const before = (from > CONTEXT ? "…" : "") + shown(text.slice(Math.max(0, from - CONTEXT), from));
  const marked = shown(text.slice(from, to));
  const after = shown(text.slice(to, to + CONTEXT)) + (text.length > to + CONTEXT ? "…" : "");
  return [before + marked + after, " ".repeat([...before].length) + "^".repeat(Math.max(1, [...marked].length))];
}

export function printDiagnostic(diagnostic: Diagnostic, source: Source, stream: Stream): void {
  const { file, line, column, severity, code, message, hint } = diagnostic;
  const color = severity === "error" ? "red" : "yellow";
  const problem = hint ? message.slice(0, -hint.length - 1) : message;
  const lines = [
    `${stream.paint("bold", `${safe(file)}:${line}:${column}`)} ${stream.paint(color, `${severity}[${code}]`)}: ${safe(problem)}`,
  ];
  const [text, marks] = excerpt(diagnostic, source) ?? [];
  const gutter = (label: string): string => stream.paint("dim", `  ${label.padStart(String(line).length)} |`);
  if (text && marks) lines.push(`${gutter(String(line))} ${text}`, `${gutter("")} ${stream.paint(color, marks)}`);
  if (hint) lines.push(`${stream.paint("cyan", "hint")}: ${safe(hint)}`);
  stream.line(`${lines.join("\n")}\n`);
}

export interface Tally {
  errors: number;
  warnings: number;
}

export function printDiagnostics(units: readonly Pick<Unit, "source" | "reporter">[], stream: Stream): Tally {
  const tally = { errors: 0, warnings: 0 };
  for (const { reporter, source } of units) {
    for (const diagnostic of reporter.diagnostics) {
      tally[diagnostic.severity === "error" ? "errors" : "warnings"]++;
      printDiagnostic(diagnostic, source, stream);
    }
    if (reporter.isFull)
      stream.line(`${safe(source.path)}: only the first ${MOST_DIAGNOSTICS} errors and warnings are shown.\n`);
  }
  return tally;
}

export function summary({ errors, warnings }: Tally): string {
  const counts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")].filter(Boolean);
  return counts.length > 0 ? counts.join(", ") : "no problems";
}
