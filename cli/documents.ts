// Finds and checks the files of a folder that are not scripts.
import { resolve } from "node:path";
import type { CheckedDocument } from "../editor/documents/check.js";
import type { DocumentKind } from "../editor/documents/kinds.js";
import { documentKindOf } from "../editor/documents/kinds.js";
import { findFiles, readScript, statOf, type ScriptText } from "../files/find.js";

/** Whether a path that was named itself is such a file. */
export function isDocument(path: string): boolean {
  if (!/\.(json|ya?ml)$/i.test(path) || statOf(path).isDirectory()) return false;
  return namedKind(path) !== undefined;
}

function namedKind(path: string): DocumentKind | undefined {
  return /\.json$/i.test(path)
    ? "schematic"
    : documentKindOf(resolve(path), readScript({ path, file: path, isNamed: true }).text);
}

/** `passedOver` is the YAML in which no script was found. */
export async function checkDocuments(
  paths: readonly string[],
  passedOver: readonly ScriptText[],
  ignore: readonly string[] | undefined,
): Promise<CheckedDocument[]> {
  const byPath = findFiles(paths, (name) => /\.(json|ya?ml)$/i.test(name)).flatMap(({ path, isNamed }) => {
    const isJson = /\.json$/i.test(path);
    const text = isJson
      ? readScript({ path, file: path, isNamed }).text
      : passedOver.find((file) => file.path === path)?.text;
    const kind = isNamed ? /\.(json|ya?ml)$/i.test(path) && namedKind(path) : documentKindOf(resolve(path), text);
    return kind ? { path, kind } : [];
  });
  if (byPath.length === 0) return [];
  const { checkFile } = await import("./check-file.js");
  return byPath.map(({ path, kind }) => checkFile(path, kind, ignore));
}
