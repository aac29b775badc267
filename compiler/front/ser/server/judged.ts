import type * as Tree from "../../../../grammar/ser/tree.js";
import type { Section } from "../../../ir.js";
import { Folder } from "../../../lint/folder.js";
import type { Lowering } from "../../front-end.js";
import { Paths } from "./paths.js";
import { Rewriter } from "./rewriter.js";

export interface JudgedFile extends Lowering {
  readonly folder: Folder;
  /** How the file is written. */
  readonly trees: readonly Tree.SectionSyntax[];
  /** What it does. */
  readonly sections: readonly Section[];
}

export interface JudgedSection extends JudgedFile {
  readonly section: Section;
  readonly paths: Paths;
  readonly rewriter: Rewriter;
}
