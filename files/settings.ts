import { LIMITS } from "../runtime/limits.js";
import { ContentError, located } from "./content-error.js";
import { DecodeError } from "./decode.js";
import { atPath } from "./find.js";
import { Source } from "./source.js";
import { readTextFile, type warnOfCodePage } from "./text-file.js";
import { readYaml, type YamlNode } from "./yaml.js";

export function readSource(
  path: string,
  maxBytes: number = LIMITS.scriptBytes,
  onCodePage?: typeof warnOfCodePage,
): Source {
  try {
    return new Source(
      path,
      atPath("read", path, () => readTextFile(path, maxBytes, onCodePage)),
    );
  } catch (error) {
    throw error instanceof DecodeError ? new ContentError(path, error.line ?? 1, error.message) : error;
  }
}

/** Reads a YAML file that is meant for serc: a scenario, declarations or a configuration. Throws `ContentError`. */
export function readSettings<T>(path: string, interpret: (root: YamlNode, source: Source) => T): T {
  const source = readSource(path);
  try {
    return interpret(readYaml(source.text), source);
  } catch (error) {
    throw located(error, source);
  }
}
