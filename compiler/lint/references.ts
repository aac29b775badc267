import { nearest } from "../../runtime/nearest.js";
import { plural } from "../../runtime/values/show.js";
import { unknownAction } from "../diagnostics/actions.js";
import { notStartable, unknownScript } from "../diagnostics/flow.js";
import { argumentCount } from "../diagnostics/names.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Section } from "../ir.js";
import { outlineOf } from "../outline.js";
import { referenceIn, type Folder } from "./folder.js";

/** Scripts, functions, triggers and actions that are called and do not exist. */
export function lintReferences(section: Section, folder: Folder, reporter: Reporter): void {
  outlineOf(section).calls.forEach((node) => {
    const reference = referenceIn(node);
    if (!reference || reporter.isFull) return;
    const { kind, name, span } = reference;
    const trigger = folder.find(kind, name)?.section.trigger;
    if (kind === "function" && trigger?.kind === "function" && trigger.parameters.length !== node.args.length - 1) {
      const problem = `${name} takes ${plural(trigger.parameters.length, "value")}, but here it gets ${node.args.length - 1}.`;
      reporter.report(argumentCount, span, problem, ["RunFunc", name, ...trigger.parameters].join(" "), "warning");
    }
    if (node.method?.startsScript && (trigger?.kind === "event" || trigger?.kind === "command")) {
      const starter = trigger.kind === "event" ? `the event ${trigger.event}` : `the command ${trigger.name}`;
      reporter.report(notStartable, span, name, starter);
    }
    if (trigger) return;
    const near =
      folder.find(kind, `${name}:1`)?.name ?? (/^\d+$/.test(name) ? undefined : nearest(name, folder.names(kind)));
    if (kind !== "action") reporter.report(unknownScript, span, kind, name, near);
    // With a near name at hand it is a misspelling. Without one, its file may just not have been checked.
    else
      reporter.report(
        unknownAction,
        span,
        name,
        near,
        "If it is in another file, check the whole folder.",
        near ? "error" : "warning",
      );
  });
}
