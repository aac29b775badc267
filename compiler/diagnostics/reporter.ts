import type { Source } from "../../files/source.js";
import type { Span } from "../ir.js";
import type { Diagnostic, Entry } from "./diagnostic.js";
import type { Verdict } from "./finding.js";
import { isWanted, pronounce } from "./finding.js";

/** Past this many in a file, the rest would not be read, and finding nearest names for them takes long. */
export const MOST_DIAGNOSTICS = 1000;

/** The errors after which a line is missing from the program. */
const LEAVES_A_GAP = new Set([
  "syntax",
  "unclosed",
  "missing-end",
  "misplaced-keyword",
  "misplaced-flag",
  "too-deep",
  "too-large",
  "unknown-flag",
  "bad-flag",
  "unknown-event",
]);

/** Ignoring this code ignores every finding about a server but `earlier-name`. */
export const ANY_FINDING = "not-portable";

/** Collects one file's diagnostics. */
export class Reporter {
  /** Some line would behave differently under SafeScripts, and nobody has said whether that is on. */
  dependsOnSafeScripts = false;
  /** Some line could not be read, so the program lacks it. */
  hasGaps = false;
  /** The findings among the diagnostics. */
  readonly findings: Diagnostic[] = [];
  /** Those of them for which the server would not load the file. */
  readonly refusals: Diagnostic[] = [];
  private readonly found = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0 };
  private silenced: ReadonlySet<string> | undefined;

  constructor(
    readonly source: Source,
    /** Without one, nothing is said of real servers. */
    readonly verdict?: Verdict,
    private readonly ignored: readonly string[] = [],
  ) {}

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** serc itself cannot run the file, whatever a server would say. */
  get hasOwnErrors(): boolean {
    return this.counts.error > this.refusals.filter(({ severity }) => severity === "error").length;
  }

  get isFull(): boolean {
    return Math.max(this.counts.error, this.counts.warning) >= MOST_DIAGNOSTICS;
  }

  private get isSafeScriptsUnknown(): boolean {
    return this.verdict !== undefined && this.verdict.safeScripts === undefined && !this.verdict.includesDoubtful;
  }

  wants({ code, finding }: Pick<Entry, "code" | "finding">): boolean {
    return !finding || (this.verdict !== undefined && isWanted(code, finding, this.verdict));
  }

  report<Details extends unknown[]>(entry: Entry<Details>, span: Span, ...details: Details): void {
    const { code, finding } = entry;
    if (finding?.needsSafeScripts && this.isSafeScriptsUnknown && !this.isSilenced(entry, span)) {
      this.dependsOnSafeScripts = true;
    }
    const key = `${code} ${span.start}`;
    if (!this.wants(entry) || this.found.has(key)) return;
    if (this.counts[entry.severity] >= MOST_DIAGNOSTICS && this.hasErrors) return;
    const worded = entry.word(...details);
    const wording = finding ? pronounce(finding, worded, this.verdict as Verdict) : worded;
    const { problem, hint, fix, cure, severity = entry.severity } = wording;
    if ((finding || severity === "warning") && this.isSilenced(entry, span)) return;
    if (this.counts[severity] >= MOST_DIAGNOSTICS) return;

    const end = this.source.position(span.end);
    const diagnostic: Diagnostic = {
      file: this.source.path,
      ...this.source.position(span.start),
      endLine: end.line,
      endColumn: end.column,
      severity,
      code,
      message: hint ? `${problem} ${hint}` : problem,
      ...(hint && { hint }),
      ...(fix !== undefined && { fix }),
      ...(cure && { cure }),
    };
    this.found.set(key, diagnostic);
    this.counts[severity]++;
    if (LEAVES_A_GAP.has(code)) this.hasGaps = true;
    if (finding) this.findings.push(diagnostic);
    if (wording.refuses) this.refusals.push(diagnostic);
  }

  /** The errors that are no findings. */
  get ownErrors(): Diagnostic[] {
    return [...this.found.values()].filter((each) => each.severity === "error" && !this.findings.includes(each));
  }

  /** Takes back own errors, once a better explanation has been found. */
  withdraw(isOutdone: (error: Diagnostic) => boolean): void {
    for (const [key, each] of this.found) {
      if (each.severity !== "error" || !isOutdone(each) || this.findings.includes(each)) continue;
      this.found.delete(key);
      this.counts.error--;
    }
  }

  /** In the order of the file. */
  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  private isSilenced({ code, finding }: Pick<Entry, "code" | "finding">, span: Span): boolean {
    const silenced = (this.silenced ??= silencedIn(this.source));
    const { line } = this.source.position(span.start);
    const codes = finding && code !== "earlier-name" ? [code, ANY_FINDING] : [code];
    return codes.some(
      (each) => this.ignored.includes(each) || silenced.has(`${line} ${each}`) || silenced.has(`file ${each}`),
    );
  }
}

/** `# serc-ignore CODE…` covers its own line, or the next if it stands alone. `serc-ignore-file` covers the file. */
function silencedIn(source: Source): Set<string> {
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
  return silenced;
}
