import { bareName } from "../../../runtime/declare/method.js";
import { present } from "../../../runtime/declare/types.js";
import type { CustomItem } from "../../../runtime/engine/module.js";
import { nearest } from "../../../runtime/nearest.js";
import { portableMember } from "../../analyse/members.js";
import { paramAt } from "../../check/signature.js";
import { unknownScript } from "../../diagnostics/flow.js";
import { wrongKind } from "../../diagnostics/names.js";
import { uciGuideOnly } from "../../diagnostics/uci-differences.js";
import type { ExpressionOf, Section } from "../../ir.js";
import { Folder } from "../../lint/folder.js";
import { outlineOf } from "../../outline.js";
import type { Lowering } from "../front-end.js";
import { lintActions } from "./lint-actions.js";

export function lintUci(sections: readonly Section[], folder: Folder, lowering: Lowering): void {
  for (const section of sections) {
    lintActions(section, folder, lowering);
    lintLackingMembers(section, lowering);
    for (const node of outlineOf(section).calls) lintArguments(node, folder, lowering);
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

/** What people pass for a player in place of the user id. */
const NOT_AN_ID = /^(nickname|displayname|playerid)$/i;
const ARITHMETIC = /^uci::(subtract|multiply|divide|remainder)$/;

function lintArguments({ name, method, args }: ExpressionOf<"call">, folder: Folder, { reporter }: Lowering): void {
  args.forEach((argument, index) => {
    const param = method && paramAt(method.params, index);
    if (argument.kind === "member" && param?.form === "each" && NOT_AN_ID.test(argument.name)) {
      const problem = `${bareName(name)} finds its player by user id, so with ${argument.name} it does nothing.`;
      reporter.report(wrongKind, argument.nameSpan, problem, "Write UserId.");
    }
    if (argument.kind === "member" && ARITHMETIC.test(name) && present(argument.type) === "text")
      reporter.report(
        wrongKind,
        argument.span,
        `${argument.name} is text, so calculating with it fails.`,
        "Only + works on text, and joins it.",
      );
    if (argument.kind === "constant" && param?.refersTo === "item") {
      const wanted = String(argument.value);
      const isIt = ({ id, name: own }: CustomItem): boolean =>
        String(id) === wanted || own.toLowerCase() === wanted.toLowerCase();
      const near = nearest(
        wanted,
        folder.items.map((item) => item.name),
      );
      if (!folder.items.some(isIt)) reporter.report(unknownScript, argument.span, "custom item", wanted, near);
    }
  });
}
