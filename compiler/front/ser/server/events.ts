// How the plugin runs an event's scripts, with and without its SafeScripts setting.
import { resolveMember } from "../../../analyse/members.js";
import * as difference from "../../../diagnostics/ser-differences.js";
import type { Expression, ExpressionOf, MemberAccess, Statement } from "../../../ir.js";
import { nodesOf } from "../../../walk.js";
import type { JudgedSection } from "./judged.js";
import { constantOf, Paths } from "./paths.js";

export function judgeEvents(judged: JudgedSection): void {
  const { paths, reporter } = judged;
  const added = new Map<number, Expression>();
  for (const statement of paths.reached) {
    for (const node of nodesOf(statement)) {
      if (node.kind === "member" && node.assigned && changesEvent(node, judged))
        reporter.report(difference.lateCancel, node.nameSpan);
      if (node.kind !== "call" || !node.method) continue;
      if (node.method.cancelsEvent && constantOf(node.args[0]) !== true) judgeCancelling(node, judged);
      if (node.method.onServer?.startsScripts && isFollowedAtOnce(statement, paths))
        reporter.report(difference.lateStart, node.nameSpan);

      const [event, callback] = node.args;
      if (!node.method.onServer?.addsHandler || callback?.kind !== "section") continue;
      const first = added.get(callback.section.span.start) ?? event;
      added.set(callback.section.span.start, first);
      if (constantOf(first) !== constantOf(event)) reporter.report(difference.secondHandler, callback.span);
    }
  }
  judgeLateReading(judged);
}

function isFollowedAtOnce(statement: Statement, paths: Paths): boolean {
  const next = paths.after(statement).statement;
  return next !== undefined && !["wait", "waitUntil", "stop"].includes(next.kind);
}

function changesEvent({ space, target, name }: MemberAccess, { library }: JudgedSection): boolean {
  return resolveMember(library, space, target.type, name).candidates.some(({ member }) => member.setter?.changesEvent);
}

function judgeCancelling(
  { nameSpan }: ExpressionOf<"call">,
  { section, folder, reporter, source, library }: JudgedSection,
): void {
  const { trigger } = section;
  const isCancellable = trigger.kind === "event" && library.eventOrHook(trigger.event)?.cancellable;
  if (isCancellable || trigger.kind === "callback") reporter.report(difference.lateCancel, nameSpan);
  if (trigger.kind !== "event" || !isCancellable) return;
  // Files load in an order that the owner does not choose, so a script in any other file may come later.
  const later = folder.handlers
    .get(trigger.event)
    ?.find(({ unit, span }) => unit.source !== source || span.start > section.span.start);
  if (!later) return;
  const { line } = later.unit.source.position(later.span.start);
  const does =
    later.unit.source === source
      ? `the script of ${trigger.event} on line ${line} runs after this one, and allows the event again`
      : `the script of ${trigger.event} in ${later.unit.source.path}:${line} allows the event again if it runs after this one`;
  reporter.report(difference.undoneCancel, nameSpan, { does });
}

/** A script of an event that is about to happen, such as Dying, expects to see the player as they were before it. */
function judgeLateReading({ section, paths, library, reporter }: JudgedSection): void {
  const { trigger, body } = section;
  if (trigger.kind !== "event" || !library.eventOrHook(trigger.event)?.cancellable) return;
  const readsState = (node: Expression): boolean => {
    if (
      node.kind !== "member" ||
      node.target.kind !== "read" ||
      node.target.variable.slot.input?.path?.[0] !== "player"
    )
      return false;
    const member = library.member(node.space, "player", node.name)?.member;
    return member !== undefined && !member.isUnique && member.type !== "text";
  };
  const reader = paths.search({ statement: body[0] }, (statement) => {
    if (statement.kind === "wait" || statement.kind === "waitUntil") return "blocked";
    return nodesOf(statement).some(readsState) ? "found" : undefined;
  });
  const read = reader && nodesOf(reader).find(readsState);
  if (read)
    reporter.report(difference.lateHandler, read.span, {
      does: `this runs a few frames after ${trigger.event}, so it sees the player as the event has left them`,
    });
}
