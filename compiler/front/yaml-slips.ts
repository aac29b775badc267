// Valid YAML that does not say what its author thinks.
import type { YamlScalar } from "../../files/yaml.js";
import { ignoredText } from "../diagnostics/actions.js";
import type { Lowering } from "./front-end.js";

/** In `You are #1` or `STAR, #FF0000`, YAML takes the rest of the line for a comment. */
export function reportCutText({ start, end }: YamlScalar, { source: { text }, reporter }: Lowering): void {
  const isPlain = end > start && !"\"'|>".includes(text[start]);
  const cut = isPlain ? /^[ \t]+#(?=\d|[0-9a-f]{6}\b)/i.exec(text.slice(end, end + 20)) : null;
  if (!cut) return;
  const span = { start: end + cut[0].length - 1, end: end + cut[0].length };
  reporter.report(
    ignoredText,
    span,
    "YAML reads this # and the rest of the line as a comment.",
    "Put the whole value in single quotes.",
  );
}
