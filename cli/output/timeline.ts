import { pad } from "../../runtime/values/show.js";
import { phrase } from "../../sim/timeline/phrases.js";
import { withoutTags, type TraceRecord } from "../../sim/trace.js";
import { out, safe } from "./terminal.js";

const MINECRAFT_KINDS = new Set(["message", "actionBar"]);
// prettier-ignore
const MINECRAFT_CODES: Record<string, number> = {
  0: 30, 1: 34, 2: 32, 3: 36, 4: 31, 5: 35, 6: 33, 7: 37, 8: 90, 9: 94, a: 92, b: 96, c: 91, d: 95, e: 93, f: 97,
  k: 5, l: 1, m: 9, n: 4, o: 3, r: 0,
};
const TEXT_COLUMN = 29;

/** `&` colour codes as the terminal's colours. A colour ends the styles before it, as in the game. */
function withColorCodes(text: string): string {
  const painted = text.replace(/&(#[0-9a-f]{6}|[0-9a-fk-or])/gi, (_, code: string) => {
    if (code.length > 1) return `\x1b[0;38;2;${[1, 3, 5].map((at) => parseInt(code.slice(at, at + 2), 16)).join(";")}m`;
    return `\x1b[${/[0-9a-f]/i.test(code) ? "0m\x1b[" : ""}${MINECRAFT_CODES[code.toLowerCase()]}m`;
  });
  return painted === text ? text : `${painted}\x1b[0m`;
}

function clock(seconds: number): string {
  const ms = Math.round(seconds * 1000);
  return `${Math.floor(ms / 60_000)}:${pad(Math.floor(ms / 1000) % 60, 2)}.${pad(ms % 1000, 3)}`.padStart(9);
}

/** A record as one line for a person, with more lines only where its text has them. */
export function timelineLine(record: TraceRecord): string {
  const { time, kind, source, text } = record;
  const isProblem = kind === "error" || kind === "warning";
  const { lead, rest } = phrase(record);
  const plain = isProblem || kind === "print" ? text : text && withoutTags(text);
  const lines = plain
    ?.split("\n")
    .map(safe)
    .join(`\n${" ".repeat(TEXT_COLUMN)}`);
  const words = lines !== undefined && out.hasColors && MINECRAFT_KINDS.has(kind) ? withColorCodes(lines) : lines;
  const label = out.paint(
    isProblem ? (kind === "error" ? "red" : "yellow") : kind === "when" ? "bold" : text === undefined ? "dim" : "cyan",
    kind.padEnd(17),
  );
  const said = [safe(lead), words, safe(rest)].filter(Boolean).join(" ");
  return `${out.paint("dim", clock(time))}  ${label} ${said}${source === "server" ? "" : `  ${out.paint("dim", `(${safe(source)})`)}`}`;
}
