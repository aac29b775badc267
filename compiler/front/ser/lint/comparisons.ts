// Comparisons that always come out the same, and tests that cannot protect what follows them.
import type { FoundMember } from "../../../../runtime/declare/library.js";
import { Library } from "../../../../runtime/declare/library.js";
import type { Type } from "../../../../runtime/declare/types.js";
import { takesAnyOwner } from "../../../../runtime/engine/dispatch.js";
import { suggest } from "../../../../runtime/nearest.js";
import { resolveMember } from "../../../analyse/members.js";
import { closest } from "../../../diagnostics/diagnostic.js";
import { defeatedGuard, neverEqual } from "../../../diagnostics/flow.js";
import type { Reporter } from "../../../diagnostics/reporter.js";
import { meant } from "../../../hints/search.js";
import type { Expression, ExpressionOf, MemberAccess, Section } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { eachNode } from "../../../walk.js";
import type { Lowering } from "../../front-end.js";

export function lintComparisons(section: Section, { reporter, library }: Lowering): void {
  const held = (node: Expression): Expression => (node.kind === "temp" ? node.temp.value : node);

  function compareWithEnum(enumName: string | undefined, other: Expression | undefined): void {
    const members = library.enums.get(enumName ?? "");
    if (
      !enumName ||
      !members ||
      other?.kind !== "constant" ||
      typeof other.value !== "string" ||
      members.includes(other.value)
    )
      return;
    reporter.report(
      neverEqual,
      other.span,
      other.value,
      enumName,
      closest(meant(other.value, members), suggest(other.value, members)).hint as string,
    );
  }

  outlineOf(section).nodes.forEach((node) => {
    if (node.kind === "let" && node.holdsOperands) lintGuards(node, reporter, library);
    if (node.kind === "call" && node.method?.comparesProperty && node.args[1]?.kind === "constant") {
      const property = library.member("ser", "player", String(node.args[1].value))?.member;
      compareWithEnum(property && enumOf(property), node.args[2]);
    }
    if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!=")) return;
    compareWithEnum(enumOf(node.left), held(node.right));
    compareWithEnum(enumOf(node.right), held(node.left));
  });
}

const enumOf = ({ type }: { type: Type }): string | undefined =>
  type.startsWith("enum:") ? type.slice("enum:".length) : undefined;

function lintGuards({ bindings }: ExpressionOf<"let">, reporter: Reporter, library: Library): void {
  const written = ({ span }: Expression): string => reporter.source.text.slice(span.start, span.end);
  const declarationOf = ({ space, target, name }: MemberAccess): FoundMember | undefined =>
    resolveMember(library, space, target.type, name).candidates[0];
  const guarded = new Set<string>();

  function risk(node: Expression): [key: string, subject: Expression] | undefined {
    if (node.kind === "call" && node.args.length === 2)
      return [`${node.method?.name} ${node.args.map(written).join(" ")}`, node.args[1]];
    if (node.kind !== "member") return undefined;
    const found = declarationOf(node);
    if (found && takesAnyOwner(found) && (found.member.tests || found.table.owner === "any")) return undefined;
    return [`${found?.member.needsItems ? "items" : "validity"} ${written(node.target)}`, node.target];
  }

  function protection(node: Expression): string | undefined {
    if (node.kind === "member") {
      const tested = declarationOf(node)?.member.tests;
      return tested && `${tested} ${written(node.target)}`;
    }
    if (node.kind !== "call") return undefined;
    const name = node.method?.tests ?? node.method?.protects;
    return name && `${name} ${node.args.map(written).join(" ")}`;
  }

  for (const { value } of bindings) {
    eachNode(value, (node) => {
      const risked = guarded.size > 0 ? risk(node) : undefined;
      if (risked && guarded.has(risked[0])) {
        guarded.delete(risked[0]);
        reporter.report(defeatedGuard, node.span, written(risked[1]));
      }
      const protectedKey = protection(node);
      if (protectedKey) guarded.add(protectedKey);
    });
  }
}
