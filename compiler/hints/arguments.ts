// What to write in place of a constant that does not fit its parameter.
import type { Library } from "../../runtime/declare/library.js";
import type { BadArgument, Param } from "../../runtime/declare/param.js";
import { closest } from "../diagnostics/diagnostic.js";
import { meant } from "./search.js";

const YES = /^(true|yes|y|on|enabled?|1)$/i;
const NO = /^(false|no|n|off|disabled?|0)$/i;

export function argumentHint({ value, problem, hint }: BadArgument, param: Param, library: Library): string {
  const written = String(value);
  if (problem === "choice") {
    const guesses = meant(written, param.choices ?? []);
    if (guesses.length > 0) return closest(guesses).hint as string;
  }
  if (hint || problem !== "kind") return hint;
  if (param.accepts.includes("bool") && (YES.test(written) || NO.test(written))) return `Write ${YES.test(written)}.`;

  const leaveOut = param.optional ? "To leave it out, write _." : "";
  if (param.accepts.includes("players") && typeof value === "string") {
    const players = closest(meant(`@${written}`, library.playerVariables), "Players are in a variable with @.");
    return `${players.hint} ${leaveOut}`.trim();
  }
  const [kind] = param.accepts;
  const makers = library
    .methodNames("")
    .filter((name) => kind.startsWith("ref:") && library.method(name)?.returns === kind);
  return makers.length > 0 ? `Get one from ${makers.slice(0, 3).join(" or ")}, in braces. ${leaveOut}`.trim() : "";
}
