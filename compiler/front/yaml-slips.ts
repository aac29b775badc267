// Valid YAML that does not say what its author thinks.
import { placer } from "../../files/yaml-offsets.js";
import type { YamlScalar } from "../../files/yaml.js";
import type { Span } from "../../grammar/tokens.js";
import { commaInNumber, ignoredText } from "../diagnostics/actions.js";
import { fullWidth } from "../diagnostics/syntax.js";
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

/** Reports what the patterns find in a value, outside its quotes. True if there is a full-width sign. */
export function reportForeignSigns(scalar: YamlScalar, wide: RegExp, comma: RegExp, { reporter }: Lowering): boolean {
  const code = scalar.text.replace(/"[^"]*"/g, (quoted) => "x".repeat(quoted.length));
  const spanOf = ({ 0: found, index }: RegExpExecArray): Span =>
    placer(scalar.offsets())({ start: index, end: index + found.length });
  const [sign, number] = [wide.exec(code), comma.exec(code)];
  if (sign) reporter.report(fullWidth, spanOf(sign), sign[0]);
  else if (number) reporter.report(commaInNumber, spanOf(number), number[0]);
  return sign !== null;
}
