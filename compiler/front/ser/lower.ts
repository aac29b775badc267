import { parseSer } from "../../../grammar/ser/parse.js";
import { LIMITS } from "../../../runtime/limits.js";
import { section } from "../../build-ir.js";
import type { Program, Section } from "../../ir.js";
import type { Lowering } from "../front-end.js";
import { lowerFlag } from "./flags.js";
import { lintSer } from "./lint/index.js";
import { ScriptLowerer } from "./script-lowerer.js";
import { reportSyntax } from "./syntax-problems.js";

export function lowerSer(lowering: Lowering): Program {
  const { sections: parsed, problems } = parseSer(lowering.source.text, LIMITS);
  for (const problem of problems) reportSyntax(problem, lowering);
  const callbacks: Section[] = [];
  const sections = parsed.map((tree, index) => {
    const { guards, trigger, inputs, takesAnyInput } = lowerFlag(tree, lowering);
    const name = parsed.length > 1 ? `${lowering.name}:${index + 1}` : lowering.name;
    const lowered = section({ name, span: tree.flag ?? { start: 0, end: 0 }, trigger, inputs, takesAnyInput });
    new ScriptLowerer(name, tree, lowering, callbacks).lowerInto(lowered, guards);
    return lowered;
  });
  const all = sections.concat(callbacks);
  return { language: "ser", sections: all, lint: (folder) => lintSer(all, folder, lowering) };
}
