import { FORMAT, type SectionHeader } from "../../runtime/engine/module.js";
import type { Program } from "../ir.js";
import { optimise } from "../optimise/optimise.js";
import type { Unit } from "../project.js";
import { Printer, Statements, type Emitted } from "./generate.js";
import { block, declare, id, literal, object, t } from "./js.js";
import { ModuleScope } from "./module-scope.js";
import { originsIn } from "./origins.js";
import { releaseBodies, releaseSyntax } from "./release.js";
import { emitSection } from "./sections.js";

export interface EmitOptions {
  /** On by default. */
  readonly optimise?: boolean;
  /** Makes the module note each line that runs, in `runtime.coverage`. */
  readonly coverage?: boolean;
}

/** The unit must have no errors. Its program is used up. */
export function emit(unit: Unit, options: EmitOptions = {}): Emitted {
  const { source, name, file, library } = unit;
  const program = unit.program as Program;
  const origins = originsIn(program, source);
  releaseSyntax(program);
  optimise(program, library, options.optimise ?? true);

  const printer = new Printer(file);
  const scope = new ModuleScope(source, program.sections, options.coverage ?? false, printer);
  const entries = new Statements(printer);
  const entryNames = program.sections.map((section) => {
    entries.add([emitSection(section, scope)]);
    releaseBodies(section);
    return scope.name("object", section, section.name);
  });
  const headers = program.sections.map(({ name: sectionName, span, trigger, waits }): SectionHeader => ({
    name: sectionName,
    line: source.position(span.start).line,
    trigger,
    waits,
  }));
  const supports: t.ObjectProperty[] = [];
  scope.supports.forEach((local, key) => supports.push(t.objectProperty(id(key), id(local), false, key === local)));
  const body = [
    ...(supports.length > 0 ? [declare("const", [[t.objectPattern(supports), id("rt")]])] : []),
    ...scope.constants.all,
    ...scope.functions.all,
    ...entries.all,
    t.returnStatement(t.arrayExpression(entryNames)),
  ];
  const { item } = program;
  const module = object({
    format: literal(FORMAT),
    name: literal(name),
    file: literal(file),
    language: literal(program.language),
    ...(item && {
      item: literal({
        id: item.id,
        name: item.name,
        type: item.type,
        ...(item.settings && { settings: item.settings }),
      }),
    }),
    imports: literal([...scope.imports.keys()]),
    sections: printer.objects(headers),
    ...(Object.keys(origins).length > 0 && { origins: literal(origins) }),
  });
  module.properties.push(
    t.objectMethod(
      "method",
      id("link"),
      [t.arrayPattern([...scope.imports.values()].map((local) => id(local))), id("rt")],
      block(body),
    ),
  );

  const exported = t.addComment(t.exportDefaultDeclaration(module), "leading", headerFor(file), true);
  return printer.finish([exported], source.text);
}

/** Only harmless characters of the name go into the comment. */
function headerFor(file: string): string {
  const name = /^[\w ./-]*$/.test(file) ? file : file.replace(/[^\p{L}\p{N} ./_-]/gu, "?");
  return ` Compiled by serc from ${name}. Edit the script, not this file.`;
}
