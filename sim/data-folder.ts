import { ScriptError, messageOf } from "../runtime/errors.js";
import { quote } from "../runtime/values/show.js";

const SEPARATOR = /[/\\]/;
const DRIVE_OR_CONTROL_CHARACTER = /^[a-z]:|\p{Cc}/iu;
const DOT_OR_SPACE_AT_END = /[. ]$/;

export interface YamlOptions {
  /** Every scalar but null stays text, and maps come as `Map`. Otherwise the result is what JSON would give. */
  readonly asText?: boolean;
}

/**
 * The files that scripts may reach. Paths are relative, with `/` between folders. Each function throws an `Error`
 * for a path that leads outside, with a message of whole sentences that leaves the path out.
 */
export interface DataFolder {
  /** `undefined` if there is no such file. The default limit is that of a schematic. */
  read(path: string, maxBytes?: number): string | undefined;
  /** Leaves the old contents or the new, whenever the process dies. Makes missing folders. */
  write(path: string, text: string): void;
  /** Keeps other processes from changing the file during `work`. A folder that no others share needs none. */
  exclusively?(path: string, work: () => void): void;
  /** The names of the files and folders directly in a folder, sorted; none if it is missing. */
  list(folder: string): string[];
  parseYaml(text: string, options?: YamlOptions): unknown;
}

/** The path of a file that a script names. It is checked without a data folder too, so that tests find the fault. */
export function pathIn(folder: string, name: string, extension: string): string {
  const parts = name.split(SEPARATOR);
  // Windows drops a dot or space at the end of a name, so ".. " is "..".
  if (DRIVE_OR_CONTROL_CHARACTER.test(name) || parts.some((part) => part === "" || DOT_OR_SPACE_AT_END.test(part))) {
    throw new ScriptError(
      `The name ${quote(name)} is not that of a file inside the folder ${folder}. Use a plain name, such as "scores".`,
    );
  }
  return `${folder}/${parts.join("/")}${extension}`;
}

/** Runs a step on a file, and words its failure for the script. */
export function withFile<T>(verb: "read" | "save", path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    // A step inside this one has named the file already.
    if (error instanceof ScriptError && error.message.includes(path)) throw error;
    throw new ScriptError(`Cannot ${verb} ${path}. ${messageOf(error)}`);
  }
}
