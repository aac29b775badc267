import { Source } from "../../../files/source.js";
import { parseSer } from "../../../grammar/ser/parse.js";
import { LIMITS } from "../../../runtime/limits.js";
import { section } from "../../build-ir.js";
import { checkSection } from "../../check/section.js";
import { Reporter } from "../../diagnostics/reporter.js";
import type { Program, Section } from "../../ir.js";
import { Folder } from "../../lint/folder.js";
import type { Lowering } from "../front-end.js";
import { lowerFlag } from "./flags.js";
import { explainForeignForms } from "./foreign-forms.js";
import { lintSer } from "./lint/index.js";
import { ScriptLowerer } from "./script-lowerer.js";
import { judge } from "./server/index.js";
import { reportSyntax } from "./syntax-problems.js";

/** Whether serc finds an error in these lines. The plugin compiles the braces in comments too, so they are tried this way. */
function hasErrors(text: string, { library, reporter: outer }: Lowering): boolean {
  const source = new Source("", text);
  const reporter = new Reporter(source, outer.verdict && { ...outer.verdict, isNamed: true });
  const { sections } = lowerSer({ source, name: "", library, reporter });
  for (const each of sections) checkSection(each, library, reporter);
  return reporter.hasErrors;
}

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
  const lint = (folder: Folder): void => {
    lintSer(all, folder, lowering);
    if (lowering.reporter.verdict)
      judge({ ...lowering, folder, trees: parsed, sections: all }, (text) => hasErrors(text, lowering));
  };
  return { language: "ser", sections: all, lint, explainErrors: () => explainForeignForms(lowering) };
}
