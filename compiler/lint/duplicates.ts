import { claimsOf, isNamedScript } from "../../runtime/engine/scripts.js";
import { duplicateName } from "../diagnostics/names.js";
import type { Span } from "../ir.js";
import type { Unit } from "../project.js";

export function lintDuplicates(units: readonly Unit[], neighbours: readonly Unit[]): void {
  const owners = new Map<string, string>();
  for (const [index, { program, name, source, reporter }] of [...neighbours, ...units].entries()) {
    if (!program) continue;
    const { sections, item } = program;
    const claim = (names: readonly string[], span: Span): void => {
      for (const each of names) {
        const owner = owners.get(each);
        if (owner === undefined) owners.set(each, source.path);
        else if (index >= neighbours.length)
          reporter.report(duplicateName, span, each, owner === source.path ? "this file" : owner);
      }
    };
    if (sections.some((section) => isNamedScript(section.trigger) && section.name === `${name}:1`))
      claim([`script ${name.toLowerCase()}`], sections[0].span);
    for (const section of sections) claim(claimsOf([section]), section.span);
    if (item) claim(claimsOf([], item), item.span);
  }
}
