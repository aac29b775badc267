import type { Library } from "../../runtime/declare/library.js";
import { isUnsimulated } from "../../runtime/declare/member.js";
import { describeType, isA, mayBe } from "../../runtime/declare/types.js";
import { resolveMember } from "../analyse/members.js";
import { argumentCount, notSimulated, readOnly, unknownProperty } from "../diagnostics/names.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { memberCandidates } from "../hints/candidates.js";
import { meant } from "../hints/search.js";
import type { ExpressionOf } from "../ir.js";
import { checkArgument, checkArguments } from "./arguments.js";

export function checkMember(node: ExpressionOf<"member">, library: Library, reporter: Reporter): void {
  const { space, target, name, nameSpan, args, assigned } = node;
  if (target.type === "never" || target.type === "none") return;
  const { candidates, isOpen } = resolveMember(library, space, target.type, name);
  if (candidates.length === 0) return reportUnknown(node, isOpen, library, reporter);

  const { member } = candidates[0];
  if (assigned && !candidates.some((each) => each.member.setter)) reporter.report(readOnly, nameSpan, name);
  if (candidates.length > 1) return;
  if (assigned && member.setter) checkArgument(name, member.setter.param, assigned, library, reporter);
  if (member.params)
    checkArguments({ name, span: nameSpan, params: member.params, style: "call" }, args ?? [], library, reporter);
  else if (args) reporter.report(argumentCount, nameSpan, `${name} is a property, not a method.`, `{….${name}}`);
}

function reportUnknown(
  { space, target, name, nameSpan, isReflected }: ExpressionOf<"member">,
  isOpen: boolean,
  library: Library,
  reporter: Reporter,
): void {
  // The member before it was reported already.
  if (
    target.kind === "member" &&
    target.type === "any" &&
    resolveMember(library, space, target.target.type, target.name).candidates.length === 0
  )
    return;
  if (isOpen && isA(target.type, "ref:JToken")) return;
  const tables = library.tablesFor(space, target.type);
  const lower = name.toLowerCase();
  if (isUnsimulated(tables, name)) {
    return reporter.report(notSimulated, nameSpan, name);
  }
  // It may be a key of a JSON object.
  if (isOpen) return;
  const isOwnTable = tables.some(({ owner }) => owner !== "any" && owner !== "ref");
  if (!isOwnTable) return reporter.report(notSimulated, nameSpan, name);
  const severity = isReflected && mayBe(target.type, "ref") ? "warning" : "error";
  const instead = tables.flatMap((table) => Object.entries(table.instead ?? {})).find(([each]) => each === lower)?.[1];
  const owner = target.type === "any" ? "any value" : describeType(target.type === "players" ? "player" : target.type);
  reporter.report(
    unknownProperty,
    nameSpan,
    name,
    owner,
    instead ? [] : meant(name, memberCandidates(tables)),
    severity,
    instead,
  );
}
