import type { Func, Section } from "../ir.js";
import { blockWaits, eachExpression } from "../walk.js";

/** Marks the section and each function that can wait, itself or through a call. Those become generators. */
export function markWaits(section: Section): void {
  if (section.functions.length > 0) markFunctions(section.functions);
  section.waits = blockWaits(section.body);
}

function markFunctions(functions: readonly Func[]): void {
  const callers = new Map<Func, Func[]>();
  functions.forEach((func) => callers.set(func, []));
  for (const caller of functions) {
    eachExpression(caller.body, (node) => {
      if (node.kind === "invoke") callers.get(node.func)?.push(caller);
    });
  }
  const waiting = new Set(functions.filter(({ body }) => blockWaits(body)));
  for (const func of waiting) {
    func.waits = true;
    for (const caller of callers.get(func) ?? []) waiting.add(caller);
  }
}
