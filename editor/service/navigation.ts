import { resolveMember } from "../../compiler/analyse/members.js";
import type { Expression } from "../../compiler/ir.js";
import { Folder, referenceIn, type Located } from "../../compiler/lint/folder.js";
import type { Unit } from "../../compiler/project.js";
import { describeType, heldBy } from "../../runtime/declare/types.js";
import { topicAsMarkdown } from "../reference/markdown.js";
import { findTopics, memberTopic, methodTopic, type Topic } from "../reference/topics.js";
import { definitionsIn, holds, nodeAt, sectionAt } from "./at-cursor.js";

const isWritten = (node: Expression): boolean => !(node.kind === "call" && node.name.includes("::"));

/** Markdown about what is under the cursor. */
export function hoverAt(unit: Unit, offset: number, topics: readonly Topic[]): string | undefined {
  const { library, source, program } = unit;
  const node = nodeAt(unit, offset, (each) =>
    "nameSpan" in each && isWritten(each)
      ? each.nameSpan
      : each.kind === "read" && /^[$@*&]/.test(each.variable.name)
        ? each.span
        : undefined,
  );
  if (node?.kind === "call" && node.method) return topicAsMarkdown(methodTopic(node.method, "", library));
  if (node?.kind === "read") {
    const input = node.variable.slot.input;
    return `\`${node.variable.name}\`: ${describeType(node.type)}${input?.optional ? `. It is absent when ${input.absentWhen}.` : ""}`;
  }
  if (node?.kind === "member") {
    const [found] = resolveMember(library, node.space, node.target.type, node.name).candidates;
    return found && topicAsMarkdown(memberTopic(found.table, found.name, found.member));
  }
  const section = sectionAt(unit, offset);
  const defined = section && definitionsIn(section).find(({ span }) => holds(span, offset));
  if (defined && program?.language === "ser") {
    const { name, slot } = defined;
    return `\`${name}\`: ${describeType(slot.type === "never" ? heldBy(name) : slot.type)}`;
  }

  const word =
    (/[\w.@]*$/.exec(source.text.slice(Math.max(0, offset - 60), offset))?.[0] ?? "") +
    (/^[\w.@]*/.exec(source.text.slice(offset, offset + 60))?.[0] ?? "");
  const topic = findTopics(topics, word).find(
    ({ kind, language, name, aliases }) =>
      kind !== "property" &&
      (language ?? program?.language) === program?.language &&
      (name === word || aliases?.includes(word)),
  );
  return topic && topicAsMarkdown(topic);
}

export function definitionAt(unit: Unit, offset: number, neighbours: readonly Unit[]): Located | undefined {
  const folder = new Folder([unit, ...neighbours]);
  const node = nodeAt(
    unit,
    offset,
    (each) =>
      referenceIn(each)?.span ??
      ("variable" in each
        ? each.variable.span
        : each.kind === "invoke" || each.kind === "section"
          ? each.span
          : undefined),
  );
  const reference = node && referenceIn(node);
  if (reference) return folder.find(reference.kind, reference.name);
  if (node?.kind === "invoke" || node?.kind === "section")
    return { unit, span: (node.kind === "invoke" ? node.func : node.section).span };
  if (!node || !("variable" in node)) return undefined;
  const { name, slot } = node.variable;
  const section = sectionAt(unit, offset);
  const definitions = section ? definitionsIn(section) : [];
  const own = definitions.find((each) => each.slot === slot) ?? definitions.find((each) => each.name === name);
  return own
    ? { unit, span: own.span }
    : slot.input && section
      ? { unit, span: section.span }
      : folder.globals.get(name);
}
