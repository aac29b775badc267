import type { Source } from "../../files/source.js";
import type { Library } from "../../runtime/declare/library.js";
import type { Language } from "../../runtime/engine/module.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Program } from "../ir.js";

export interface Lowering {
  readonly source: Source;
  /** The file's name without folder or extension. */
  readonly name: string;
  readonly library: Library;
  readonly reporter: Reporter;
}

/** What the two YAML languages add to the compiler. */
export interface YamlFrontEnd {
  /** SER's declarations and theirs. */
  library(): Library;
  /** Turns a file into IR. `undefined` means that the file is in neither language. */
  lower(lowering: Lowering, language: Language | undefined, isOptional: boolean): Program | undefined;
}
