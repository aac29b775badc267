// Properties that the plugin lacks, or finds otherwise than serc.
import type { FoundMember } from "../../../../runtime/declare/library.js";
import { isA, mayBe } from "../../../../runtime/declare/types.js";
import { portableMember, resolveMember } from "../../../analyse/members.js";
import type { FindingDetails, FindingEntry } from "../../../diagnostics/finding.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import * as refusal from "../../../diagnostics/ser-refusals.js";
import type { Expression, MemberAccess } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { nodesOf } from "../../../walk.js";
import { lacks } from "../earlier-names.js";
import type { JudgedSection } from "./judged.js";
import { isTemplate } from "./stored-text.js";

/** The plugin checks a property while it loads if it knows the owner's type, and else when the line runs. */
function isTypeKnown(node: Expression): boolean {
  if (node.kind === "read") return "@&".includes(node.variable.name[0]);
  if (node.kind === "call") return node.method?.returns !== "any" && node.method?.returns !== "literal";
  if (node.kind !== "member") return node.kind === "constant" || isTemplate(node);
  const { target } = node;
  return (
    !mayBe(target.type, "ref") && (isTypeKnown(target) || (target.kind === "read" && target.variable.name[0] === "$"))
  );
}

export function judgeMembers(judged: JudgedSection): void {
  const reached = new Set(judged.paths.reached);
  for (const statement of outlineOf(judged.section).statements) {
    for (const node of nodesOf(statement)) {
      if (node.kind === "member" && node.target.type !== "never") judgeMember(node, reached.has(statement), judged);
    }
  }
}

function judgeMember(node: MemberAccess, isReached: boolean, { library, reporter }: JudgedSection): void {
  const { space, target, name, nameSpan, assigned } = node;
  const { candidates, isOpen } = resolveMember(library, space, target.type, name);
  const isCheckedEarly = isTypeKnown(target) && !mayBe(target.type, "ref");
  const report = (entry: FindingEntry, details: FindingDetails, refuses = isCheckedEarly): void => {
    if (refuses || isReached) reporter.report(entry, nameSpan, { ...details, refuses });
  };

  if (target.kind === "member" && isTypeKnown(target.target)) {
    const [item] = resolveMember(library, space, target.target.type, target.name).candidates;
    if (item?.member.needsItems) report(refusal.chainedItem, { does: `no property can follow '${target.name}'` }, true);
  }
  if (isOpen && isA(target.type, "ref:JToken") && candidates.length === 0) report(difference.jsonKey, {}, false);
  if (candidates.length === 0) return;

  const today = isA(target.type, "ref:JToken") ? undefined : portableMember(node, library);
  // On a reference of unknown type the name might be a JSON key, which must not be renamed.
  const fix = today !== undefined && /^\w+$/.test(today) && !isOpen ? today : undefined;
  if (today !== undefined)
    return reporter.report(refusal.earlierName, nameSpan, {
      ...lacks(`the property ${name}`, today, fix),
      refuses: isCheckedEarly,
    });

  if (candidates.every(({ member }) => member.since))
    report(refusal.tooNew, { does: `the property ${name} only exists in a later SER` });
  else if (assigned && candidates.every(({ member }) => !member.setter || member.setter.since)) {
    report(refusal.tooNew, { does: `${name} can only be set in a later SER` }, false);
  }
  const ignoresCase = mayBe(target.type, "players") || mayBe(target.type, "ref");
  const isExactOwner = ({ table }: FoundMember): boolean => isA(table.owner, "literal") || table.owner === "collection";
  const spelt = candidates[0].name;
  if (candidates.every((each) => each.name !== name) && (!ignoresCase || candidates.every(isExactOwner))) {
    report(difference.propertyCase, {
      does: `'${name}' is only found when it is written ${spelt}`,
      instead: `Write ${spelt}.`,
      fix: spelt,
    });
  }
}
