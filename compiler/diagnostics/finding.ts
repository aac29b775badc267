// A finding says what a real server does with something that serc runs as it was meant.
import type { ServerName } from "../../files/servers.js";
import { SERVERS } from "../../files/servers.js";
import type { Entry, Severity, Wording } from "./diagnostic.js";

export type RealServer = Exclude<ServerName, "none">;

/** How sure it is that a server behaves so. A `likely` refusal stays a warning, and `doubtful` needs `--portability`. */
export type Presence = "yes" | "likely" | "doubtful" | "no";

export interface Finding extends Record<RealServer, Presence> {
  readonly plugin: "SER" | "UCI";
  /** The file does not load. Otherwise it loads and then behaves differently. */
  readonly refuses: boolean;
  /** Whether the plugin was seen to do it, or only its source was read. */
  readonly evidence: "observed" | "read";
  /** It only happens while the plugin's SafeScripts setting is on. */
  readonly needsSafeScripts?: boolean;
  /** What the server does, as a clause without a capital or a full stop. */
  readonly does: string;
  /** A sentence with a form that works there. */
  readonly instead: string;
}

/** A place may word `does` and `instead` for itself. */
export type FindingDetails = Partial<Pick<Finding, "does" | "instead">> & Pick<Wording, "fix" | "cure" | "refuses">;
export type FindingEntry = Entry<[details?: FindingDetails]> & { readonly finding: Finding };

export function defineFinding(code: string, example: Entry["example"], finding: Finding): FindingEntry {
  const lead = finding.refuses ? "A real server will not load the file:" : "On a real server,";
  return {
    code,
    severity: "warning",
    explanation: `${lead} ${finding.does}. ${finding.instead}`,
    example,
    finding,
    word: ({ does = finding.does, instead = finding.instead, ...rest } = {}) => ({
      problem: does,
      hint: instead,
      ...rest,
    }),
  };
}

/** Which findings to report, and how. */
export interface Verdict {
  readonly server: RealServer;
  /** The owner has said which server they run, so a file that it would not load is an error. */
  readonly isNamed: boolean;
  readonly includesDoubtful: boolean;
  /** Absent while it is unknown. */
  readonly safeScripts: boolean | undefined;
  /** Only this code is wanted. */
  readonly only?: string;
}

export interface VerdictOptions {
  /** Report what this server would refuse, as errors, or run otherwise, as warnings. */
  readonly server?: ServerName;
  /** The SER plugin's setting of that name. */
  readonly safeScripts?: boolean;
  /** Report a server's findings, the doubtful ones too. `names` limits that to earlier names. */
  readonly portability?: boolean | "names";
}

/** An `assumed` server's findings are reported as warnings even if no server is named. */
export function verdictFor(options: VerdictOptions, assumed?: RealServer): Verdict | undefined {
  const { server, safeScripts, portability } = options;
  if (server !== undefined && !SERVERS.includes(server)) {
    throw new TypeError(`There is no server called '${server}'. Use one of: ${SERVERS.join(", ")}.`);
  }
  const isNamed = server !== undefined && server !== "none";
  const verdict = {
    server: isNamed ? server : (assumed ?? "released"),
    isNamed,
    includesDoubtful: portability === true,
    safeScripts,
  } as const;
  if (isNamed || portability === true || (assumed && server === undefined)) return verdict;
  return portability === "names" ? { ...verdict, only: "earlier-name" } : undefined;
}

export function isWanted(code: string, finding: Finding, verdict: Verdict): boolean {
  const presence = finding[verdict.server];
  if (presence === "no" || (verdict.only !== undefined && verdict.only !== code)) return false;
  if (finding.needsSafeScripts) return verdict.safeScripts ?? verdict.includesDoubtful;
  return presence !== "doubtful" || verdict.includesDoubtful;
}

/** Makes a whole sentence of what the server does, and settles how grave that is. */
export function pronounce(finding: Finding, wording: Wording, verdict: Verdict): Wording & { severity: Severity } {
  const { problem, refuses = finding.refuses } = wording;
  const isCertain = finding[verdict.server] === "yes";
  const lead = refuses
    ? `A real server ${isCertain ? "will" : "may"} not load this file:`
    : `On a real server${finding.needsSafeScripts ? " with SafeScripts on" : ""},`;
  const isError = refuses && isCertain && verdict.isNamed;
  return { ...wording, problem: `${lead} ${problem}.`, refuses, severity: isError ? "error" : "warning" };
}
