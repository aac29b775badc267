import { isA } from "../../../../runtime/declare/types.js";
import { portableMember, resolveMember } from "../../../analyse/members.js";
import { earlierName } from "../../../diagnostics/portability.js";
import type { Section } from "../../../ir.js";
import { Folder } from "../../../lint/folder.js";
import { outlineOf } from "../../../outline.js";
import type { Lowering } from "../../front-end.js";
import { lintPortability } from "../portability.js";
import { lintComparisons } from "./comparisons.js";
import { lintPlayerCounts } from "./player-counts.js";
import { lintVariables } from "./variables.js";

export function lintSer(sections: readonly Section[], folder: Folder, lowering: Lowering): void {
  for (const section of sections) {
    lintVariables(section, folder, lowering);
    lintPlayerCounts(section, lowering);
    lintComparisons(section, lowering);
    lintEarlierProperties(section, lowering);
  }
  if (lowering.reporter.portability === true) lintPortability(sections, lowering.reporter);
}

function lintEarlierProperties(section: Section, { library, reporter }: Lowering): void {
  for (const node of outlineOf(section).nodes) {
    if (node.kind !== "member" || isA(node.target.type, "ref:JToken")) continue;
    const today = portableMember(node, library);
    if (today === undefined) continue;
    // On a reference of unknown type it might be a JSON key, which must not be renamed.
    const { isOpen } = resolveMember(library, node.space, node.target.type, node.name);
    const isName = /^\w+$/.test(today);
    reporter.report(
      earlierName,
      node.nameSpan,
      `the property ${node.name}`,
      today,
      isName && !isOpen ? today : undefined,
    );
  }
}
