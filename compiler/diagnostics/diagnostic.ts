import type { Source } from "../../files/source.js";
import type { Span } from "../ir.js";

export type Severity = "error" | "warning";

/** Lines and columns count from 1. The end is one past the last character. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  /** What is wrong, followed by `hint`. */
  readonly message: string;
  /** What to try. */
  readonly hint?: string;
  /** Text that mends it when put in place of the marked part. */
  readonly fix?: string;
}

export interface Wording {
  readonly problem: string;
  readonly hint?: string;
  readonly fix?: string;
  /** Overrides the entry's own. */
  readonly severity?: Severity;
}

/** An entry of the catalogue. */
export interface Entry<Details extends unknown[] = never> {
  readonly code: string;
  readonly severity: Severity;
  /** For `serc docs CODE`. */
  readonly explanation: string;
  /** Raises it, as a test proves: a SER script, or files by name. */
  readonly example: string | Readonly<Record<string, string>>;
  /** It is only reported under `--portability`. */
  readonly isPortability?: boolean;
  word(...details: Details): Wording;
}

type Definition<Details extends unknown[]> = Omit<Entry<Details>, "code" | "severity">;

export function error<Details extends unknown[]>(code: string, definition: Definition<Details>): Entry<Details> {
  return { code, severity: "error", ...definition };
}

export function warning<Details extends unknown[]>(code: string, definition: Definition<Details>): Entry<Details> {
  return { code, severity: "warning", ...definition };
}

/** The hint and the fix for a misspelt name. */
export function closest(name: string | undefined, otherwise?: string): Pick<Wording, "hint" | "fix"> {
  return name === undefined ? { hint: otherwise } : { hint: `The closest one is ${name}.`, fix: name };
}

/** Keeps a user's long word from drowning a message. */
export function short(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Past this many in a file, the rest would not be read, and finding nearest names for them takes long. */
export const MOST_DIAGNOSTICS = 1000;

/** Collects one file's diagnostics. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    readonly source: Source,
    readonly portability: boolean | "names",
  ) {}

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** Some line could not be read, so the program lacks it. */
  get hasGaps(): boolean {
    return [...this.found.values()].some(({ code }) =>
      /^(syntax|unclosed|missing-end|misplaced-\w+|too-\w+|\w+-flag|unknown-event)$/.test(code),
    );
  }

  get isFull(): boolean {
    return Math.max(this.counts.error, this.counts.warning) >= MOST_DIAGNOSTICS;
  }

  private wants({ isPortability, code }: Pick<Entry, "isPortability" | "code">): boolean {
    return !isPortability || this.portability === true || (this.portability === "names" && code === "earlier-name");
  }

  report<Details extends unknown[]>(entry: Entry<Details>, span: Span, ...details: Details): void {
    const key = `${entry.code} ${span.start}`;
    if (!this.wants(entry) || this.found.has(key)) return;
    if (this.counts[entry.severity] >= MOST_DIAGNOSTICS && this.hasErrors) return;
    const { problem, hint, fix, severity = entry.severity } = entry.word(...details);
    this.counts[severity]++;
    if (this.counts[severity] > MOST_DIAGNOSTICS) return;
    const start = this.source.position(span.start);
    const end = this.source.position(span.end);
    this.found.set(key, {
      file: this.source.path,
      ...start,
      endLine: end.line,
      endColumn: end.column,
      severity,
      code: entry.code,
      message: hint ? `${problem} ${hint}` : problem,
      ...(hint && { hint }),
      ...(fix !== undefined && { fix }),
    });
  }

  /** In the order of the file, without the warnings that a comment silences. */
  get diagnostics(): Diagnostic[] {
    if (this.found.size === 0) return [];
    const isSilenced = silencer(this.source);
    return [...this.found.values()]
      .filter((each) => each.severity === "error" || !isSilenced(each))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }
}

/** `# serc-ignore CODE…` covers its own line, or the next if it stands alone. `serc-ignore-file` covers the file. */
function silencer(source: Source): (diagnostic: Diagnostic) => boolean {
  const silenced = new Set<string>();
  for (const { 1: wholeFile, 2: codes, index } of source.text.matchAll(
    /#[ \t]*serc-ignore(-file)?[ \t:]([\w \t,-]*)/g,
  )) {
    const { line, column } = source.position(index);
    const standsAlone =
      source
        .line(line)
        .slice(0, column - 1)
        .trim() === "";
    const place = wholeFile ? "file" : line + Number(standsAlone);
    for (const code of codes.split(/[\s,]+/)) silenced.add(`${place} ${code}`);
  }
  return ({ line, code }) => silenced.has(`${line} ${code}`) || silenced.has(`file ${code}`);
}
