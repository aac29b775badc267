import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { safe } from "./terminal.js";

const escaped = (text: string, special: RegExp): string => safe(text).replace(special, encodeURIComponent);

/** A workflow command, which GitHub Actions shows at that line of the file. */
export function githubAnnotation({
  file,
  line,
  column,
  endLine,
  endColumn,
  severity,
  code,
  message,
}: Diagnostic): string {
  const path = escaped(file.replaceAll("\\", "/"), /[%:,]/g);
  const place = `file=${path},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`;
  return `::${severity} ${place},title=${code}::${escaped(message, /%/g)}`;
}
