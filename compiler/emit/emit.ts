import { outlineOf } from "../outline.js";
import { requireMemory } from "../../runtime/memory.js";
import { FORMAT, type SectionHeader } from "../../runtime/engine/module.js";
import type { Program } from "../ir.js";
import { optimise } from "../optimise/optimise.js";
import type { Unit } from "../project.js";
import type { Emitted } from "./generate.js";
import { generateModule } from "./generate.js";
import { block, declare, id, literal, object, t } from "./js.js";
import { ModuleScope } from "./module-scope.js";
import { originsIn } from "./origins.js";
import { emitSection } from "./sections.js";

export interface EmitOptions {
  /** On by default. */
  readonly optimise?: boolean;
  /** Makes the module note each line that runs, in `runtime.coverage`. */
  readonly coverage?: boolean;
}

/** Measured: for a statement or expression, with its Babel nodes and its mappings. */
const BYTES_FOR_A_PART = 1600;

/** The unit must have no errors. Its program is used up. */
export function emit(unit: Unit, options: EmitOptions = {}): Emitted {
  const { source, name, file, library } = unit;
  const program = unit.program as Program;
  const parts = program.sections
    .map(outlineOf)
    .reduce((sum, { nodes, statements }) => sum + nodes.length + statements.length, 0);
  requireMemory(parts * BYTES_FOR_A_PART, `Compiling ${source.path}`);
  const origins = originsIn(program, source);
  optimise(program, library, options.optimise ?? true);

  const scope = new ModuleScope(source, program.sections, options.coverage ?? false);
  const entries = program.sections.map((section) => emitSection(section, scope));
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
    ...scope.constants,
    ...scope.functions,
    ...entries,
    t.returnStatement(t.arrayExpression(entries.map((entry) => id((entry.id as t.Identifier).name)))),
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
    sections: literal(headers),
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
  return generateModule(t.program([exported], [], "module"), file, source.text);
}

/** Only harmless characters of the name go into the comment. */
function headerFor(file: string): string {
  const name = /^[\w ./-]*$/.test(file) ? file : file.replace(/[^\p{L}\p{N} ./_-]/gu, "?");
  return ` Compiled by serc from ${name}. Edit the script, not this file.`;
}
