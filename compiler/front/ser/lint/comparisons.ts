// Comparisons that always come out the same, and tests that cannot protect what follows them.
import { suggest } from "../../../../runtime/nearest.js";
import type { Reporter } from "../../../diagnostics/diagnostic.js";
import { defeatedGuard, neverEqual } from "../../../diagnostics/flow.js";
import type { Expression, ExpressionOf, Section } from "../../../ir.js";
import { outlineOf } from "../../../outline.js";
import { eachNode } from "../../../walk.js";
import type { Lowering } from "../../front-end.js";

/** For each test, the calls that fail with the same arguments when it is false. */
const PROTECTS = new Map([
  ["HasPlayerData", "GetPlayerData"],
  ["Dict.Contains", "Dict.Get"],
  ["DB.Contains", "DB.Get"],
]);

const FILTERED_ENUMS = new Map<string, string>([
  ["role", "RoleTypeId"],
  ["team", "Team"],
  ["helditem", "ItemType"],
]);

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
    reporter.report(neverEqual, other.span, other.value, enumName, suggest(other.value, members));
  }

  outlineOf(section).nodes.forEach((node) => {
    if (node.kind === "let" && node.holdsOperands) lintGuards(node, reporter);
    if (node.kind === "call" && node.method?.name === "Filter" && node.args[1]?.kind === "constant") {
      compareWithEnum(FILTERED_ENUMS.get(String(node.args[1].value).toLowerCase()), node.args[2]);
    }
    if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!=")) return;
    compareWithEnum(enumOf(node.left), held(node.right));
    compareWithEnum(enumOf(node.right), held(node.left));
  });
}

const enumOf = ({ type }: Expression): string | undefined =>
  type.startsWith("enum:") ? type.slice("enum:".length) : undefined;

function lintGuards({ bindings }: ExpressionOf<"let">, reporter: Reporter): void {
  const written = ({ span }: Expression): string => reporter.source.text.slice(span.start, span.end);
  const guarded = new Set<string>();

  function risk(node: Expression): [key: string, subject: Expression] | undefined {
    if (node.kind === "call" && node.args.length === 2)
      return [`${node.method?.name} ${node.args.map(written).join(" ")}`, node.args[1]];
    if (node.kind !== "member" || /^(is(In)?valid|valType)$/i.test(node.name)) return undefined;
    return [`${/^(first|last|random)$/.test(node.name) ? "item" : "property"} ${written(node.target)}`, node.target];
  }

  function protection(node: Expression): string | undefined {
    if (node.kind === "member" && /^is(In)?valid$/i.test(node.name)) return `property ${written(node.target)}`;
    if (node.kind === "member" && /^(isEmpty|length)$/.test(node.name)) return `item ${written(node.target)}`;
    if (node.kind !== "call" || !node.method) return undefined;
    const name = node.method.name === "ValidRef" ? "property" : PROTECTS.get(node.method.name);
    return name && `${name} ${node.args.map(written).join(" ")}`;
  }

  for (const { value } of bindings) {
    eachNode(value, (node) => {
      const risked = guarded.size > 0 && risk(node);
      if (risked && guarded.delete(risked[0])) reporter.report(defeatedGuard, node.span, written(risked[1]));
      const protectedKey = protection(node);
      if (protectedKey) guarded.add(protectedKey);
    });
  }
}
