// What only shows when UCI actions are followed from file to file.
import { unknownObject } from "../../diagnostics/actions.js";
import { actionCycle } from "../../diagnostics/flow.js";
import type { Expression, Section, Statement } from "../../ir.js";
import { referenceIn, type Folder } from "../../lint/folder.js";
import { eachExpression } from "../../walk.js";
import type { Lowering } from "../front-end.js";

/** Calls are followed no further than a run could nest. */
const MOST_FOLLOWED = 50;

function callee(node: Expression, folder: Folder): Section | undefined {
  const reference = referenceIn(node);
  return reference?.kind === "action" ? folder.find("action", reference.name)?.section : undefined;
}

/** The calls that no condition and no delay guards. */
function certainCalls(body: readonly Statement[], folder: Folder): [Expression, Section][] {
  return body.flatMap((line): [Expression, Section][] => {
    const target = line.kind === "do" ? callee(line.value, folder) : undefined;
    return line.kind === "do" && target ? [[line.value, target]] : [];
  });
}

/** Each action that a call leads to, with the one that it is reached from. */
function reachedFrom(first: Section, next: (section: Section) => Section[]): Map<Section, Section | undefined> {
  const reached = new Map<Section, Section | undefined>([[first, undefined]]);
  for (const section of reached.keys()) {
    for (const other of next(section))
      if (!reached.has(other) && reached.size < MOST_FOLLOWED) reached.set(other, section);
  }
  return reached;
}

export function lintActions(section: Section, folder: Folder, { reporter, library }: Lowering): void {
  const certain = ({ body }: Section): Section[] => certainCalls(body, folder).map(([, target]) => target);
  const { trigger } = section;
  for (const [call, target] of trigger.kind === "action" ? certainCalls(section.body, folder) : []) {
    const reached = reachedFrom(target, certain);
    const names = [];
    for (let step = reached.has(section) ? section : undefined; step; step = reached.get(step))
      names.unshift(step.name);
    if (names.length > 0) reporter.report(actionCycle, call.span, [section.name, ...names]);
  }
  if (trigger.kind !== "item") return;

  const supplied = new Set(library.events.get(trigger.event)?.fields.map(({ name }) => name));
  eachExpression(section.body, (call) => {
    const target = callee(call, folder);
    for (const action of target ? reachedFrom(target, certain).keys() : []) {
      // Only what the action uses whatever happens: one that tests first may serve several events.
      const unguarded = action.body.filter(({ kind }) => kind !== "if");
      eachExpression(unguarded, (node) => {
        if (node.kind !== "field" || node.fallback.kind !== "constant" || node.names.some((name) => supplied.has(name)))
          return;
        const [name, ...names] = [node.names[0], ...supplied].map((each) => each[0].toUpperCase() + each.slice(1));
        reporter.report(unknownObject, call.span, name, `On${trigger.event}`, undefined, names, "warning", action.name);
      });
    }
  });
}
