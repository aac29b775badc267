import { portableMember } from "../../analyse/members.js";
import { uciGuideOnly } from "../../diagnostics/uci-differences.js";
import type { Section } from "../../ir.js";
import { Folder } from "../../lint/folder.js";
import { outlineOf } from "../../outline.js";
import type { Lowering } from "../front-end.js";
import { lintActions } from "./lint-actions.js";

export function lintUci(sections: readonly Section[], folder: Folder, lowering: Lowering): void {
  for (const section of sections) {
    lintActions(section, folder, lowering);
    lintLackingMembers(section, lowering);
  }
}

function lintLackingMembers(section: Section, { library, reporter }: Lowering): void {
  for (const node of outlineOf(section).nodes) {
    if (node.kind !== "member") continue;
    const works = portableMember(node, library);
    if (works)
      reporter.report(uciGuideOnly, node.nameSpan, { does: `there is no ${node.name}`, instead: `Write ${works}.` });
  }
}
