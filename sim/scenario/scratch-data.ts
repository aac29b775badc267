// The parts of a data folder that need no disk.

import { Source } from "../../files/source.js";
import { readYaml, toData, toTexts, YamlError } from "../../files/yaml.js";
import type { DataFolder, YamlOptions } from "../data-folder.js";

export function parseYaml(text: string, { asText = false }: YamlOptions = {}): unknown {
  try {
    return (asText ? toTexts : toData)(readYaml(text, { allowsRepeatedKeys: true }));
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    const { line } = new Source("", text).position(error.span.start);
    const problem = `${error.message.replace(/\.$/, "")} (line ${line}).`;
    throw new Error(error.hint ? `${problem} ${error.hint}` : problem, { cause: error });
  }
}

/** Reads from the folder and writes to memory, so that a test can be repeated. */
export function scratchCopy(folder: DataFolder): DataFolder {
  const written = new Map<string, string>();
  return {
    ...folder,
    exclusively: undefined,
    read: (path, maxBytes) => written.get(path) ?? folder.read(path, maxBytes),
    write: (path, text) => void written.set(path, text),
    list(path) {
      const added = [...written.keys()]
        .filter((each) => each.startsWith(`${path}/`))
        .map((each) => each.slice(path.length + 1).split("/")[0]);
      return [...new Set([...folder.list(path), ...added])].sort();
    },
  };
}
