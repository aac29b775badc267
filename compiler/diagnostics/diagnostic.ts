import { Source } from "../../files/source.js";
import type { Span } from "../ir.js";
import type { Finding } from "./finding.js";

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
  /** A rewrite that a real server runs as meant, where that takes more than `fix`. */
  readonly cure?: Cure;
}

/** Puts `text` in place of a part of the file. The offsets do not count a byte-order mark. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Cure {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Wording {
  readonly problem: string;
  readonly hint?: string;
  readonly fix?: string;
  readonly cure?: Cure;
  /** For a server's finding: whether the file would not load, where that is not as its entry says. */
  readonly refuses?: boolean;
  /** Overrides the entry's own. */
  readonly severity?: Severity;
}

/** An entry of the catalogue. */
export interface Entry<Details extends unknown[] = never> {
  readonly code: string;
  readonly severity: Severity;
  /** For `serc docs CODE`. */
  readonly explanation: string;
  /** Raises it, as a test proves: a SER script, or files by name. Absent where no text can show it. */
  readonly example?: string | Readonly<Record<string, string>>;
  /** Set for what a real server does otherwise than serc. */
  readonly finding?: Finding;
  word(...details: Details): Wording;
}

type Definition<Details extends unknown[]> = Omit<Entry<Details>, "code" | "severity">;

export function error<Details extends unknown[]>(code: string, definition: Definition<Details>): Entry<Details> {
  return { code, severity: "error", ...definition };
}

export function warning<Details extends unknown[]>(code: string, definition: Definition<Details>): Entry<Details> {
  return { code, severity: "warning", ...definition };
}

/** The hint and the fix for a wrong name, from the one or few that it may stand for. */
export function closest(found: string | readonly string[] = [], otherwise?: string): Pick<Wording, "hint" | "fix"> {
  const names = [found].flat();
  if (names.length === 0) return { hint: otherwise };
  if (names[0].startsWith("-> ")) return { hint: `It is a property: write {… ${names[0]}}.` };
  if (names.length === 1) return { hint: `The closest one is ${names[0]}.`, fix: names[0] };
  return { hint: `The closest ones are ${names.slice(0, -1).join(", ")} and ${names.at(-1)}.`, fix: names[0] };
}

/** Keeps a user's long word from drowning a message. */
export function short(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
/** A diagnostic's cure, or its fix as one. */
export function cureOf({ line, column, endLine, endColumn, fix, cure }: Diagnostic, source: Source): Cure | undefined {
  if (cure || fix === undefined) return cure;
  const edit = { start: source.offset(line, column), end: source.offset(endLine, endColumn), text: fix };
  return { title: `Change to ${short(fix)}`, edits: [edit] };
}
