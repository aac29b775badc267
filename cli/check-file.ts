import { readdirSync } from "node:fs";
import { legacyEncoding } from "../compiler/diagnostics/files.js";
import { Reporter } from "../compiler/diagnostics/reporter.js";
import { badEncoding } from "../compiler/diagnostics/syntax.js";
import { checkDocument, type CheckedDocument, type Surroundings } from "../editor/documents/check.js";
import type { DocumentKind } from "../editor/documents/kinds.js";
import { ContentError } from "../files/content-error.js";
import { readSource } from "../files/settings.js";
import { Source } from "../files/source.js";
import { LIMITS } from "../runtime/limits.js";
import { diskFiles } from "../sim/node/scenario.js";

export const onDisk: Surroundings = {
  ...diskFiles,
  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
};

/** Checks a file that is not a script. */
export function checkFile(path: string, kind: DocumentKind, ignore?: readonly string[]): CheckedDocument {
  try {
    let codePage: string | undefined;
    const maxBytes = kind === "schematic" ? LIMITS.schematicBytes : undefined;
    const source = readSource(path, maxBytes, (_, found) => (codePage = found));
    const document = checkDocument(source, kind, onDisk, ignore);
    if (codePage) document.reporter.report(legacyEncoding, { start: 0, end: 0 }, codePage);
    return document;
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    const source = new Source(path, "\n".repeat(error.line - 1));
    const reporter = new Reporter(source);
    reporter.report(badEncoding, { start: source.text.length, end: source.text.length }, error.problem);
    return { source, reporter };
  }
}
