// Lets go of what the emitter does not need, which for a script near the size limit is hundreds of MiB.
import type { Program, Section, Span } from "../ir.js";
import { outlineOf } from "../outline.js";
import { nodesOf } from "../walk.js";

/** The lints hold the syntax tree, and so does a span that is itself a node of that tree. */
export function releaseSyntax(program: Program): void {
  program.lint = program.explainErrors = undefined;
  let last: Span = { start: 0, end: 0 };
  for (const line of program.sections.flatMap((section) => outlineOf(section).statements)) {
    nodesOf(line).forEach(keepPlaceOnly);
    keepPlaceOnly(line);
  }

  function keepPlaceOnly(part: { span: Span }): void {
    const { start, end } = part.span;
    part.span = last = start === last.start && end === last.end ? last : { start, end };
  }
}

export function releaseBodies(section: Section): void {
  for (const owner of [section, ...section.functions]) owner.body = [];
}
