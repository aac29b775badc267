// From checked files to modules in memory, for those who run scripts straight away.
import type { CompiledModule } from "../runtime/engine/module.js";
import { emit, type EmitOptions } from "./emit/emit.js";
import { evaluate } from "./evaluate.js";
import type { Unit } from "./project.js";
import { bodiesOf, eachStatement } from "./walk.js";

export function toModule(unit: Unit, options?: EmitOptions): CompiledModule {
  return evaluate(emit(unit, options).code);
}

/** The lines on which a statement starts, in order. Ask before the unit is emitted, which drops dead branches. */
export function statementLines({ program, source }: Unit): number[] {
  const lines = new Set<number>();
  for (const body of program?.sections.flatMap(bodiesOf) ?? []) {
    eachStatement(body, ({ span, isImplied }) => {
      if (!isImplied) lines.add(source.position(span.start).line);
    });
  }
  return [...lines].sort((a, b) => a - b);
}
