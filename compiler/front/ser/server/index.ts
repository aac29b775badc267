// The real SER plugin's verdict on a file: what it would refuse to load, and what it would run otherwise than serc.
import { judgeArguments } from "./arguments.js";
import { judgeCollections } from "./collections.js";
import { judgeDeletions } from "./deletions.js";
import { judgeEvents } from "./events.js";
import { judgeForms } from "./forms.js";
import { judgeFunctions } from "./functions.js";
import type { JudgedFile, JudgedSection } from "./judged.js";
import { judgeCalls, judgeJumps } from "./jumps.js";
import { judgeLines } from "./lines.js";
import { judgeMembers } from "./members.js";
import { Paths } from "./paths.js";
import { Rewriter } from "./rewriter.js";
import { judgeStoredText } from "./stored-text.js";
import { judgeValues } from "./values.js";

/** `hasErrors` tells whether serc finds an error in a line of SER. */
export function judge(file: JudgedFile, hasErrors: (line: string) => boolean): void {
  const rewriter = new Rewriter(file);
  judgeLines(file, hasErrors);
  for (const tree of file.trees) {
    judgeForms(tree, file, rewriter);
    judgeFunctions(tree, file, rewriter);
  }
  for (const section of file.sections) {
    const paths = new Paths(section);
    const judged: JudgedSection = { ...file, section, paths, rewriter };
    judgeMembers(judged);
    judgeArguments(judged);
    judgeJumps(judged);
    judgeCalls(judged);
    judgeDeletions(judged);
    judgeStoredText(judged);
    judgeCollections(judged);
    judgeValues(judged);
    judgeEvents(judged);
  }
}
